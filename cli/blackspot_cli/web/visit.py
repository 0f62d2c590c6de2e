"""What every request carries: the session, the language, the form, and a way to answer with a page."""

import base64
import hashlib
import html
import mimetypes
import os
import re
import secrets
from contextlib import suppress
from functools import cache, cached_property
from importlib.resources import files
from typing import Annotated, Any
from urllib.parse import parse_qs, quote, urlencode

from fastapi import Depends, Request, Response
from fastapi.responses import HTMLResponse, RedirectResponse
from jinja2 import ChoiceLoader, Environment, PackageLoader
from markupsafe import Markup, escape

from blackspot.advice.budgeting import locks
from blackspot.app.workbench.entry_names import without_folder
from blackspot.app.workbench.session import Session
from blackspot.app.workbench.state import State
from blackspot.common.errors import InputError
from blackspot.common.texts import LANGUAGES, Text, say
from blackspot.read.edits import EDITS
from blackspot.reporting.content.story import Story
from blackspot.reporting.html.pages import environment
from blackspot.reporting.voice import Voice
from blackspot.results import Plan

_MOST_FORM_BYTES = 200_000
_NEWS_KEPT = 50
_TEXT = re.compile(r"(?<=>)[^<>]++(?=<(?!/(?:script|style|textarea)))")


@cache
def templates() -> Environment:
    """The workbench's own, over those of the reports."""
    shared = environment()
    made = shared.overlay(
        loader=ChoiceLoader([PackageLoader("blackspot_cli.web"), PackageLoader("blackspot.reporting.html")])
    )
    own = files("blackspot_cli.web").joinpath("templates")
    made.globals = shared.globals | {
        name.replace(".", "_"): Markup(own.joinpath(name).read_text(encoding="utf-8"))
        for name in ("workbench.css", "workbench.js", "drafts.js")
    }
    made.globals["lock_described"] = locks.described
    return made


def script_hashes() -> str:
    digests = (
        hashlib.sha256(str(templates().globals[name]).encode()).digest()
        for name in ("script", "map_script", "drafts_js", "workbench_js")
    )
    return " ".join(f"'sha256-{base64.b64encode(digest).decode()}'" for digest in digests)


class Visit:
    def __init__(self, request: Request) -> None:
        self.request = request
        self.fields = parse_qs(request.url.query)
        self.session: Session = request.app.state.session
        asked = request.cookies.get("blackspot_lang")
        self.say = Voice(asked if asked in LANGUAGES else request.app.state.language, on_page=True)
        self._news: dict[str, list[Text]] = request.app.state.news

    def __getitem__(self, name: str) -> str:
        return self.fields.get(name, [""])[-1]

    @property
    def index(self) -> int:
        """The place in its list of the entry that a form is about, or -1."""
        return int(self["index"]) if self["index"].isdecimal() else -1

    def story(self, plan: Plan | None = None) -> Story:
        """Of the study's whole plan, unless another is given."""
        return Story(plan or self.session.plan(self.state), self.say.language, on_page=True)

    @cached_property
    def state(self) -> State:
        return self.session.state()

    @cached_property
    def places(self) -> dict[str, str]:
        """What the number of each site and route stands for today. New data may give the number to another."""
        plan = self.session.sites(self.state)
        return {site.id: f"{site.road} {site.range}" for site in plan.sites} | {
            route.id: f"{route.road} {route.range} {route.measure}" for route in plan.routes
        }

    def page(self, name: str, status: int = 200, **values: Any) -> HTMLResponse:
        shared = {"visit": self, "say": self.say, "news": self._news.get(self["news"], []), "step": name}
        markup = templates().get_template(f"web_{name}.html").render(shared | values)
        return HTMLResponse(self._with_places_named(markup).encode("utf-8", "replace"), status)

    def _with_places_named(self, markup: str) -> str:
        """Messages, proofs and stored texts all cite places, so the page is gone through once, when it is whole."""
        folder, names = self.session.folder.path, None
        if EDITS in markup:
            with suppress(InputError):  # a file that was spoilt by hand can be mended only at its line
                names = self.session.entry_names(self.state)
        elif escape(f"{folder}{os.sep}") not in markup:
            return markup

        def reworded(between_tags: re.Match[str]) -> str:
            text = html.unescape(between_tags[0])
            named = without_folder(names.named(text, self.say.language) if names and EDITS in text else text, folder)
            return between_tags[0] if named == text else escape(named)

        return _TEXT.sub(reworded, markup)

    def go(self, path: str, news: list[Text] | None = None, **query: str) -> RedirectResponse:
        """``news`` is shown once the page has loaded."""
        if news:
            query["news"] = secrets.token_hex(6)
            self._news[query["news"]] = news
            for old in list(self._news)[:-_NEWS_KEPT]:
                self._news.pop(old, None)
        return RedirectResponse(f"{path}?{urlencode(query)}" if query else path, 303)


async def _with_form(request: Request) -> Visit:
    visit, body = Visit(request), b""
    async for chunk in request.stream():
        body += chunk
        if len(body) > _MOST_FORM_BYTES:
            raise InputError(say("web.form_too_large"))
    visit.fields |= parse_qs(body.decode("utf-8", "replace"), keep_blank_values=True)
    return visit


Viewing = Annotated[Visit, Depends(Visit)]
Posting = Annotated[Visit, Depends(_with_form)]


def attachment(name: str, content: bytes) -> Response:
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    return Response(content, media_type=kind, headers={"Content-Disposition": f"attachment; filename={quote(name)}"})
