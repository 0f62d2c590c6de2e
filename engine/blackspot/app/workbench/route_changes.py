"""What a user can enter for a route, checked and saved."""

from blackspot.app.workbench.session import Session
from blackspot.app.workbench.typed import stretch_of
from blackspot.common.errors import InputError
from blackspot.common.texts import say
from blackspot.read.edits import Decision


def forbid(session: Session, revision: str, name: str, written: str, reason: str) -> None:
    """The route's measure is banned on the stretch as written, for routes and sites alike."""
    if not (route := next((one for one in session.sites(session.state()).routes if one.id == name), None)):
        raise InputError(say("along.gone"))
    if not reason.strip():
        raise InputError(say("web.reason_needed"))
    if not (stretch := stretch_of(written)).meets(route.range):
        raise InputError(say("along.off_route", stretch=str(stretch), whole=str(route.range)))
    start, end = map(str, stretch)
    why = " ".join(reason.split())
    ban = Decision(
        road=route.road, at=start, start=start, end=end, measure=route.measure, decision="forbid", reason=why
    )
    session.give_way()
    session.change(revision, lambda edits: edits.decisions.append(ban))
