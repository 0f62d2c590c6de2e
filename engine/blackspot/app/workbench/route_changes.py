"""What a user can enter for a route, checked and saved."""

from blackspot.app.workbench.session import Session
from blackspot.app.workbench.state import State
from blackspot.app.workbench.typed import believed, cost_of, stretch_of
from blackspot.common.errors import InputError
from blackspot.common.spelling import road_key
from blackspot.common.texts import say
from blackspot.model.records import Address, AddressRange
from blackspot.read.edits import Decision, Edits, Quote, ends_of
from blackspot.results.routes import Route


def _route(session: Session, name: str) -> Route:
    if not (route := next((one for one in session.sites(session.state()).routes if one.id == name), None)):
        raise InputError(say("along.gone"))
    return route


def _decision(route: Route, stretch: AddressRange, decision: str, reason: str) -> Decision:
    if not reason.strip():
        raise InputError(say("web.reason_needed"))
    start, end = map(str, stretch)
    placed = {"road": route.road, "at": start, "start": start, "end": end, "measure": route.measure}
    return Decision.model_validate(placed | {"decision": decision, "reason": " ".join(reason.split())})


def forbid(session: Session, revision: str, name: str, written: str, reason: str) -> None:
    """The route's measure is banned on the stretch as written, for routes and sites alike."""
    route = _route(session, name)
    if not (stretch := stretch_of(written)).meets(route.range):
        raise InputError(say("along.off_route", stretch=str(stretch), whole=str(route.range)))
    ban = _decision(route, stretch, "forbid", reason)
    session.give_way()
    session.change(revision, lambda edits: edits.decisions.append(ban))


def force(session: Session, revision: str, name: str, reason: str) -> None:
    """The route then keeps its ends, whatever it returns."""
    route = _route(session, name)
    order = _decision(route, route.range, "force", reason)
    session.change(
        revision, lambda edits: edits.decisions.append(order), lambda draft: _check_last(session, draft, "decisions")
    )


def quote(session: Session, revision: str, name: str, written: str) -> None:
    """The cost of the whole route is kept as a unit price, in the middle of a kilometre of it that is in no site."""
    route, state = _route(session, name), session.state()
    price = session.book(state).price(route.measure)
    quantity = route.cost / route.unit_cost
    total = cost_of(written, say("web.real_cost"))
    believed(session, route.work, total, quantity * price.cost, session.loaded(state).knowledge)
    taken = [site.range for site in session.sites(state).sites if site.road == route.road]
    middles = (Address(km, 500) for km in range(route.range.start.km, route.range.end.km + 1))
    free = [
        at
        for at in middles
        if route.range.start <= at < route.range.end and not any(start <= at <= end for start, end in taken)
    ]
    if not free:
        raise InputError(say("along.within_sites"))
    at = str(free[len(free) // 2])
    made = Quote(road=route.road, at=at, measure=route.measure, unit=price.unit, unit_cost=total / quantity)

    def edit(edits: Edits) -> None:
        def replaced(old: Quote) -> bool:
            same = road_key(edits.aliases.get(old.road, old.road)) == road_key(route.road)
            return same and old.measure == route.measure and not old.reach_m and ends_of(old).meets(route.range)

        edits.quotes = [*(old for old in edits.quotes if not replaced(old)), made]

    session.change(revision, edit, lambda draft: _check_last(session, draft, "quotes"))


def _check_last(session: Session, draft: State, kind: str) -> None:
    """The newest entry of a kind must go to a route, and not to a site that the route runs through."""
    pipeline = session.prepared(draft)
    pipeline.sites()
    if draft.line_of(kind, len(getattr(draft.edits, kind)) - 1) not in pipeline.lines_for_routes():
        raise InputError(say("along.within_sites"))
