"""The application, and starting it on this machine alone."""

import gc
import socket
import threading
import webbrowser
from collections.abc import Callable
from pathlib import Path

import uvicorn
from fastapi import FastAPI, Request, Response
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from blackspot.app.workbench.session import Outdated, Session
from blackspot.app.workbench.tasks import Busy
from blackspot.common.errors import InputError
from blackspot.common.texts import Language, say
from blackspot_cli.web import (
    analysis_pages,
    card_pages,
    map_background,
    question_pages,
    route_pages,
    settings_pages,
    site_pages,
    study_pages,
)
from blackspot_cli.web.guard import HOST, Guard
from blackspot_cli.web.visit import Visit, script_hashes

_USUAL_PORT = 8765
GC_THRESHOLDS = 50_000, 5, 100
"""Garbage is collected more often than in a command, so that no one collection holds up a page."""


def application(folder: Path, port: int, language: Language) -> FastAPI:
    app = FastAPI(openapi_url=None)
    app.state.session = Session(folder)
    app.state.language = language
    app.state.news = {}
    for pages in (study_pages, settings_pages, site_pages, route_pages, question_pages, card_pages, analysis_pages):
        app.include_router(pages.router)
    app.include_router(map_background.router)
    app.add_middleware(Guard, port=port, script_hashes=script_hashes())

    @app.exception_handler(Busy)
    def busy(request: Request, waiting: Busy) -> Response:
        if request.method == "POST":
            return Visit(request).page("problem", 503, problems=[say("web.busy")])
        return Visit(request).page("wait", 202, waiting=waiting)

    @app.exception_handler(InputError)
    def refused(request: Request, error: InputError) -> Response:
        return Visit(request).page("problem", 409 if isinstance(error, Outdated) else 422, problems=error.problems)

    @app.exception_handler(HTTPException)
    def lost(request: Request, error: HTTPException) -> Response:
        return Visit(request).page("problem", error.status_code, problems=[say("web.no_page")])

    @app.exception_handler(ClientDisconnect)
    def gone(request: Request, error: ClientDisconnect) -> Response:
        return Response(status_code=400)

    return app


def _listening(port: int | None) -> socket.socket:
    """With no port named, the usual one, or any that is free."""
    try:
        return socket.create_server((HOST, _USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return socket.create_server((HOST, 0))
        raise InputError(say("web.port_taken", port=port, detail=error.strerror or error)) from None


def serve(folder: Path, port: int | None, browser: bool, language: Language, announce: Callable[[str], None]) -> None:
    gc.set_threshold(*GC_THRESHOLDS)
    with _listening(port) as listener:
        chosen = listener.getsockname()[1]
        app = application(folder, chosen, language)
        url = f"http://{HOST}:{chosen}/"
        announce(url)
        if browser:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        config = uvicorn.Config(
            app, log_level="error", lifespan="off", proxy_headers=False, timeout_graceful_shutdown=2
        )
        uvicorn.Server(config).run([listener])
