"""The page of one site, and all that can be entered on it."""

import re

from fastapi import APIRouter, Response

from blackspot.app.workbench.questions import is_unanswered, unanswered_at
from blackspot.app.workbench.session import Where
from blackspot.app.workbench.site_changes import SiteChanges, entries_at
from blackspot.app.workbench.site_view import SiteView
from blackspot.common.errors import InputError
from blackspot.common.texts import Text, say
from blackspot.knowledge.tables import ELEMENTS
from blackspot.reporting.content import route_parts
from blackspot.reporting.content.site_parts import SiteParts
from blackspot.reporting.outputs import render
from blackspot_cli.web.card_pages import card_links
from blackspot_cli.web.visit import Posting, Viewing, Visit, attachment

router = APIRouter(prefix="/site")


def where_of(visit: Visit) -> Where:
    if not re.fullmatch(r"[0-9]{1,5}\+[0-9]{1,5}", visit["at"]):
        raise InputError(say("web.no_page"))
    return visit["road"], visit["at"]


def _view(visit: Visit) -> SiteView:
    if view := visit.session.site(visit.state, where_of(visit)):
        return view
    raise InputError(say("web.site_gone"))


@router.get("")
def site(visit: Viewing) -> Response:
    if not (view := visit.session.site(visit.state, where_of(visit))):
        return visit.go("/sites", [say("web.site_gone")])
    story = visit.story(view.plan)
    ticked = package.measures if (package := story.shown(view.site)) else []
    return visit.page(
        "site",
        story=story,
        view=view,
        site=view.site,
        parts=SiteParts(story, view.site),
        knowledge=view.treatment.knowledge,
        elements=[name for element in ELEMENTS for name in view.treatment.knowledge.shown_by(element)],
        entries=entries_at(view, visit.state),
        asked=[
            one
            for one in view.site.to_survey
            if not is_unanswered(view.site.road, one.attribute, one.ranges, visit.state.edits)
        ],
        unanswered=unanswered_at(view, visit.state.edits),
        link=card_links(visit),
        ticked=ticked,
        trial=view.trial(ticked),
    )


@router.get("/trial")
def trial(visit: Viewing) -> Response:
    view = _view(visit)
    return visit.page(
        "trial",
        story=visit.story(view.plan),
        site=view.site,
        trial=view.trial(visit.fields.get("tick", [])),
    )


@router.get("/why")
def why(visit: Viewing) -> Response:
    view = _view(visit)
    name, knowledge = visit["measure"], view.treatment.knowledge
    explainer = visit.story(view.plan).explainer(view.site)
    return visit.page(
        "why",
        steps=explainer.subject(name).steps,
        answer=explainer.answer(name),
        link=card_links(visit),
        site=view.site,
        proposed=next((one for one in view.site.measures if one.id == name), None),
        price=visit.session.book(visit.state).price(name) if name in knowledge.measures else None,
    )


@router.get("/funding")
def funding(visit: Viewing) -> Response:
    """It needs the plan of all sites, so the page fetches it after it has opened."""
    story = visit.story()
    planned = story.sites[_view(visit).site.id]
    return visit.page("funding", lines=[*SiteParts(story, planned).funding(), *route_parts.funded_at(story, planned)])


@router.get("/why/funding")
def why_funded(visit: Viewing) -> Response:
    """The last line of an answer to "why?". It too needs the plan of all sites."""
    story = visit.story()
    line = story.funding_answer(story.sites[_view(visit).site.id], visit["measure"] or None)
    return visit.page("funding", lines=[visit.say.text(line)])


@router.get("/report")
def report(visit: Viewing) -> Response:
    """With a budget it comes from the whole plan, so that it tells of the package that is funded."""
    view = _view(visit)
    plan = visit.session.plan(visit.state) if visit.state.request.options().budget else view.plan
    chosen = [one for one in plan.sites if one.id == view.site.id]
    document = "passports" if visit["passport"] else "docx"
    return attachment(*render(plan, [document], visit.say.language, chosen).popitem())


def _changes(visit: Visit) -> SiteChanges:
    return SiteChanges(visit.session, visit["revision"], where_of(visit))


def _back(visit: Visit, news: list[Text]) -> Response:
    return visit.go("/site", news, road=visit["road"], at=visit["at"])


@router.post("/decide")
def decide(visit: Posting) -> Response:
    news = _changes(visit).decide(
        visit["measure"], visit["decision"], visit["reason"], visit["stretches"], visit["quantity"]
    )
    return _back(visit, news)


@router.post("/adopt")
def adopt(visit: Posting) -> Response:
    return _back(visit, _changes(visit).adopt(visit.fields.get("tick", []), visit["reason"]))


@router.post("/quote")
def quote(visit: Posting) -> Response:
    return _back(visit, _changes(visit).quote(visit["measure"], visit["cost"]))
