"""The page of the study's questions, and the replies to a question on any page."""

from fastapi import APIRouter, Response

from blackspot.app.workbench import questions, study_changes
from blackspot.app.workbench.site_changes import SiteChanges
from blackspot.app.workbench.site_view import middle
from blackspot.common.texts import Text, say
from blackspot_cli.web.site_pages import where_of
from blackspot_cli.web.study_pages import links_of
from blackspot_cli.web.visit import Posting, Viewing, Visit

router = APIRouter()
_MOST_ASKED = 200


@router.get("/questions")
def listed(visit: Viewing) -> Response:
    story = visit.story()
    plan, knowledge = story.plan, visit.session.loaded(visit.state).knowledge
    found = questions.open_questions(plan, story.programme, visit.state.edits, knowledge)
    return visit.page(
        "questions",
        story=story,
        knowledge=knowledge,
        unanswered=list(enumerate(visit.state.edits.unanswered)),
        asked=[(one, middle(plan, one.site) if one.site else "") for one in found[:_MOST_ASKED]],
        total=len(found),
        links=links_of(plan),
    )


def _back(visit: Visit, news: list[Text]) -> Response:
    if visit["page"] == "questions":
        return visit.go("/questions", news)
    return visit.go("/site", news, road=visit["road"], at=visit["at"]) if visit["at"] else visit.go("/programme", news)


@router.post("/site/answer")
@router.post("/check")
def answer(visit: Posting) -> Response:
    """At a site, or for a stretch of road. In place of a value, the ``reply`` may be "none" or "unknown"."""
    session, revision, road = visit.session, visit["revision"], visit["road"]
    attribute, value = visit["attribute"], visit["value"]
    if visit["reply"] == "unknown":
        return _back(visit, questions.leave_unanswered(session, revision, road, attribute, visit["asked"]))
    if visit["reply"] == "none":
        attribute, value = questions.absence(attribute, session.loaded(session.state()).knowledge)
    if visit.request.url.path == "/site/answer":
        return _back(
            visit, SiteChanges(session, revision, where_of(visit)).answer(attribute, value, visit["stretches"])
        )
    study_changes.answer(session, revision, road, visit["stretch"], attribute, value)
    return _back(visit, [say("along.saved")])


@router.post("/questions/again")
def again(visit: Posting) -> Response:
    questions.ask_again(visit.session, visit["revision"], visit.index)
    return _back(visit, [say("web.undone")])
