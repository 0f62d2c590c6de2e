"""The choice of the map's background. It is kept in the browser, so a study that is handed on turns nothing on."""

from dataclasses import asdict
from urllib.parse import parse_qsl, urlencode

from fastapi import APIRouter, Response

from blackspot.common.errors import InputError
from blackspot.reporting.html.background import MOST_CREDIT, OSM_TILES, Background
from blackspot_cli.web.guard import allow_images
from blackspot_cli.web.visit import Posting, Visit

router = APIRouter()
_COOKIE = "blackspot_background"
_KEPT_SECONDS = 365 * 24 * 3600


def background_for(visit: Visit) -> Background | None:
    """The one that was turned on, if any. The page that answers this visit may then load its tiles."""
    kept = dict(parse_qsl(visit.request.cookies.get(_COOKIE, "")))
    try:
        background = Background(kept.get("address", ""), kept.get("credit", ""))
    except InputError:
        return None
    allow_images(visit.request.scope, background.origin)
    return background


@router.post("/background")
def choose(visit: Posting) -> Response:
    answer = visit.go("/sites")
    if visit["tiles"] == "osm":
        chosen = Background(OSM_TILES)
    elif visit["tiles"] == "own":
        chosen = Background(visit["address"].strip(), visit["credit"].strip()[:MOST_CREDIT])
    else:
        answer.delete_cookie(_COOKIE)
        return answer
    answer.set_cookie(_COOKIE, urlencode(asdict(chosen)), _KEPT_SECONDS, samesite="strict", httponly=True)
    return answer
