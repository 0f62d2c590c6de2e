"""The page of one route, and what can be entered on it."""

from fastapi import APIRouter, Response

from blackspot.app.workbench import route_changes
from blackspot.common.texts import say
from blackspot.explain.audit.wording import headed
from blackspot.reporting.content.schemes import route_schemes
from blackspot_cli.web.card_pages import card_links
from blackspot_cli.web.visit import Posting, Viewing

router = APIRouter()


@router.get("/route")
def route(visit: Viewing) -> Response:
    story = visit.story()
    if not (line := story.routes.get(visit["id"])):
        return visit.go("/programme", [say("along.gone")])
    why = story.why_route(line.route)
    crashes = list(map(story.words.crash, visit.session.crashes_on(visit.state, line.route)))
    why.steps += headed([(say("routes.crashes"), crashes)])
    return visit.page("route", route=line.route, why=why, link=card_links(visit), schemes=route_schemes(story, line))


@router.post("/route/forbid")
def forbid(visit: Posting) -> Response:
    route_changes.forbid(visit.session, visit["revision"], visit["id"], visit["stretch"], visit["reason"])
    return visit.go("/programme", [say("along.saved")])


@router.post("/route/force")
def force(visit: Posting) -> Response:
    route_changes.force(visit.session, visit["revision"], visit["id"], visit["reason"])
    return visit.go("/programme", [say("along.saved")])


@router.post("/route/quote")
def quote(visit: Posting) -> Response:
    route_changes.quote(visit.session, visit["revision"], visit["id"], visit["cost"])
    return visit.go("/programme", [say("along.saved")])
