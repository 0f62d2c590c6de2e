"""Each thing that a user can enter at one site, checked and saved."""

from collections.abc import Callable
from typing import Any

from blackspot.advice.propose.entries import at_site
from blackspot.app.workbench.session import Session, Where
from blackspot.app.workbench.site_view import SiteView, what_changed
from blackspot.app.workbench.state import State
from blackspot.app.workbench.typed import believed, cost_of, stretch_of, typed
from blackspot.common.errors import InputError
from blackspot.common.texts import Text, join, say
from blackspot.model.records import AddressRange
from blackspot.network.locate import intervals
from blackspot.read import cells
from blackspot.read.edits import Answer, Decision, Edits, Quote, checked_value
from blackspot.read.road_tables import work_quantity


def entries_at(view: SiteView, state: State) -> list[tuple[str, int, Answer | Decision | Quote]]:
    """What was entered at a site, or carried to it: each entry with its list and its place there."""
    site, edits = view.treatment.site, state.edits
    found: list[tuple[str, int, Answer | Decision | Quote]] = []
    for index, one in enumerate(edits.answers):
        on_road = view.is_on(edits.aliases.get(one.road, one.road), one.points)
        if on_road and view.holds(view.today(one.start, one.end, one.points)):
            found.append(("answers", index, one))
    lines = {row.place.row for _, row in at_site(site.road.decisions + site.road.quotes, site) if row.entered}
    for kind in ("decisions", "quotes"):
        found += [(kind, n, one) for n, one in enumerate(getattr(edits, kind)) if state.line_of(kind, n) in lines]
    return found


class SiteChanges:
    """A change is saved only if the site can still be planned with it. Each returns what it changed."""

    def __init__(self, session: Session, revision: str, where: Where) -> None:
        self._session, self._revision, self._where = session, revision, where
        session.give_way()
        state = session.state()
        if (view := session.site(state, where)) is None:
            raise InputError(say("web.site_gone"))
        self._view, self._knowledge = view, view.treatment.knowledge
        self._entries = [one for _, _, one in entries_at(view, state)]

    def _save(self, edit: Callable[[Edits], None]) -> list[Text]:
        def planned(state: State) -> SiteView | None:
            return self._session.site(state, self._where)

        return what_changed(self._view, planned(self._session.change(self._revision, edit, planned)))

    def _stretches(self, written: str) -> list[AddressRange]:
        """They are parted by semicolons."""
        stretches = list(map(stretch_of, written.split(";")))
        for stretch in stretches:
            if not self._view.near(stretch):
                raise _off_site(stretch)
        return stretches

    def _along(self, stretch: AddressRange) -> dict[str, Any]:
        return {"start": str(stretch.start), "end": str(stretch.end), "points": self._view.points(stretch)}

    def _whole_site(self) -> dict[str, Any]:
        site, middle = self._view.site, stretch_of(self._view.middle)
        return {
            "road": site.road,
            "at": self._view.middle,
            "reach_m": site.length_m // 2,
            "points": self._view.points(middle),
        }

    def answer(self, attribute: str, written: str, stretches: str) -> list[Text]:
        with typed(say("web.answer")):
            value = checked_value(attribute, written.strip(), self._knowledge)
        asked = {"road": self._view.site.road, "attribute": attribute, "value": value}
        answers = [Answer.model_validate(asked | self._along(one)) for one in self._stretches(stretches)]
        return self._save(lambda edits: edits.answer(answers))

    def decide(self, measure: str, decision: str, reason: str, stretches: str = "", quantity: str = "") -> list[Text]:
        """A forced measure goes on its ``stretches``. With none, it goes where the rules or the site want it."""
        common = self._decision(measure, decision, reason)
        placed: list[dict[str, Any]] = [{}]
        if decision == "force" and stretches.strip():
            placed = [self._along(self._work_stretch(one)) for one in self._stretches(stretches)]
        if decision == "force" and quantity.strip():
            with typed(say("report.quantity")):
                placed[0] |= {"quantity": work_quantity(" ".join(quantity.split()))}
        made = [Decision.model_validate(common | where) for where in placed]
        return self._save(lambda edits: self._replace(edits, lambda old: old.measure == measure, made))

    def _work_stretch(self, stretch: AddressRange) -> AddressRange:
        """A single address stands for a short stretch around it, as it does in the roads table."""
        site = self._view.treatment.site
        ends = site.road.chainage.position(stretch.start), site.road.chainage.position(stretch.end)
        if stretch.start == stretch.end:
            ends = intervals.at_least(ends, self._knowledge.settings.extents.recorded_element_m)
        if not intervals.overlap([ends], [site.studied]):
            raise _off_site(stretch)
        return AddressRange(*map(site.road.chainage.address, ends))

    def adopt(self, measures: list[str], reason: str) -> list[Text]:
        """Force the ticked measures and forbid all others, now or later, so that they stay the site's one package.

        An earlier decision that agrees with it stays, with its own reason.
        """
        if not (trial := self._view.trial(measures)).figures:
            raise InputError(*trial.problems or [say("web.tick_something")])
        ticked = [one.measure.id for one in self._view.treatment.usable if one.measure.id in measures]
        made = [Decision.model_validate(self._decision(name, "force", reason) | {"alone": True}) for name in ticked]

        def outdated(old: Decision) -> bool:
            return old.alone or (old.decision == "force") != (old.measure in ticked)

        return self._save(lambda edits: self._replace(edits, outdated, made))

    def _decision(self, measure: str, decision: str, reason: str) -> dict[str, Any]:
        if not (reason.strip() and measure) or decision not in ("force", "forbid"):
            raise InputError(say("web.reason_needed"))
        return self._whole_site() | {"measure": measure, "decision": decision, "reason": " ".join(reason.split())}

    def _replace(self, edits: Edits, outdated: Callable[[Decision], bool], made: list[Decision]) -> None:
        edits.decisions = [one for one in edits.decisions if not (one in self._entries and outdated(one))] + made

    def quote(self, measure: str, written: str) -> list[Text]:
        """The sum is kept as a unit price, so that it follows a later change of quantity."""
        total = cost_of(written, say("web.real_cost"))
        if not (priced := next((one for one in self._view.site.measures if one.id == measure), None)):
            raise InputError(join([say("web.real_cost"), say("input.unknown_name", name=measure, hint="")], ": "))
        estimate = priced.quantity * self._session.book(self._session.state()).price(measure).cost
        unit_cost = believed(self._session, priced.name, total, estimate, self._knowledge) / priced.quantity
        made = Quote(**self._whole_site(), measure=measure, unit=priced.unit, unit_cost=unit_cost)

        def edit(edits: Edits) -> None:
            edits.quotes = [one for one in edits.quotes if not (one in self._entries and one.measure == measure)]
            edits.quotes.append(made)

        return self._save(edit)


def _off_site(stretch: AddressRange) -> InputError:
    return InputError(join([say("web.stretch"), say("web.off_site", stretch=cells.quoted(stretch))], ": "))
