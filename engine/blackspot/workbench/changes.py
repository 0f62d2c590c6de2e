"""Each thing that a user can enter, checked and saved."""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager

from blackspot.budgeting.locks import find
from blackspot.budgeting.menu import Menu, menu_of
from blackspot.errors import InputError, Invalid
from blackspot.read import cells
from blackspot.read.edits import LOCKS, Answer, Decision, Edits, Quote, checked_value
from blackspot.read.settings import roubles
from blackspot.records import Address
from blackspot.spelling import road_key
from blackspot.texts import Text, join, say
from blackspot.workbench.session import Session, State, Where
from blackspot.workbench.site_view import SiteView, middle, what_changed


@contextmanager
def _typed(field: Text) -> Iterator[None]:
    try:
        yield
    except Invalid as fault:
        raise InputError(join([field, fault.text], ": ")) from None


def entries_at(view: SiteView, edits: Edits) -> list[tuple[str, int, Answer | Decision | Quote]]:
    """What was entered at a site: each entry with its list and its place there."""
    found: list[tuple[str, int, Answer | Decision | Quote]] = []
    for kind in ("answers", "decisions", "quotes"):
        for index, one in enumerate(getattr(edits, kind)):
            if road_key(edits.aliases.get(one.road, one.road)) != road_key(view.site.road):
                continue
            start, end = view.today(*((one.start, one.end) if kind == "answers" else (one.at, one.at)), one.points)
            if (
                view.holds(str(start), str(end))
                if kind == "answers"
                else view.site.range.start <= start <= view.site.range.end
            ):
                found.append((kind, index, one))
    return found


class SiteChanges:
    """A change is saved only if the site can still be planned with it. Each returns what it changed."""

    def __init__(self, session: Session, revision: str, where: Where) -> None:
        self._session, self._revision, self._where = session, revision, where
        session.give_way()
        if (view := session.site(session.state(), where)) is None:
            raise InputError(say("web.site_gone"))
        self._view, self._knowledge = view, view.treatment.knowledge

    def _save(self, edit: Callable[[Edits], None]) -> list[Text]:
        def planned(state: State) -> SiteView | None:
            return self._session.site(state, self._where)

        return what_changed(self._view, planned(self._session.change(self._revision, edit, planned)))

    def _replace(self, edits: Edits, kind: str, measures: list[str]) -> None:
        old = [
            one
            for its, _, one in entries_at(self._view, edits)
            if its == kind and getattr(one, "measure", None) in measures
        ]
        setattr(edits, kind, [one for one in getattr(edits, kind) if one not in old])

    def answer(self, attribute: str, written: str, stretches: str) -> list[Text]:
        with _typed(say("web.answer")):
            value = checked_value(attribute, written.strip(), self._knowledge)
        answers = []
        for span in stretches.split(";"):
            with _typed(say("web.stretch")):
                ends = [
                    Address(km, m or 0)
                    for km, m in map(cells.address, re.split(r" *[-–—] *", span.strip(), maxsplit=1))
                ]
                if ends[0] > ends[-1] or not self._view.near(str(ends[0]), str(ends[-1])):
                    raise Invalid("web.off_site", stretch=cells.quoted(span.strip()))
            start, end, road = str(ends[0]), str(ends[-1]), self._view.site.road
            answers.append(
                Answer(
                    road=road,
                    start=start,
                    end=end,
                    points=self._view.points(start, end),
                    attribute=attribute,
                    value=value,
                )
            )

        def edit(edits: Edits) -> None:
            asked = [one.model_dump(exclude={"value"}) for one in answers]
            edits.answers = [one for one in edits.answers if one.model_dump(exclude={"value"}) not in asked] + answers

        return self._save(edit)

    def decide(self, decisions: Mapping[str, str], reason: str, alone: bool = False) -> list[Text]:
        """``force`` or ``forbid`` for each measure; when ``alone``, in place of all the site's decisions."""
        if not reason.strip() or not decisions or set(decisions.values()) - {"force", "forbid"}:
            raise InputError(say("web.reason_needed"))
        common = {
            "road": self._view.site.road,
            "at": self._view.middle,
            "points": self._view.points(self._view.middle, self._view.middle),
            "reason": " ".join(reason.split()),
            "alone": alone,
        }

        def edit(edits: Edits) -> None:
            self._replace(edits, "decisions", [one.measure for one in edits.decisions] if alone else list(decisions))
            edits.decisions += [
                Decision.model_validate(common | {"measure": k, "decision": v}) for k, v in decisions.items()
            ]

        return self._save(edit)

    def adopt(self, measures: list[str], reason: str) -> list[Text]:
        """Force the ticked measures and forbid all others, now or later, so that they stay the site's one package."""
        if not (trial := self._view.trial(measures)).figures:
            raise InputError(*trial.problems or [say("web.tick_something")])
        ticked = (one.measure.id for one in self._view.treatment.usable if one.measure.id in measures)
        return self.decide(dict.fromkeys(ticked, "force"), reason, alone=True)

    def quote(self, measure: str, written: str) -> list[Text]:
        """The sum is kept as a unit price, so that it follows a later change of quantity."""
        with _typed(say("web.real_cost")):
            total = cells.number(roubles(written), 1, 1e12)
            if not (priced := next((one for one in self._view.site.measures if one.id == measure), None)):
                raise Invalid("input.unknown_name", name=measure, hint="")

        def edit(edits: Edits) -> None:
            self._replace(edits, "quotes", [measure])
            edits.quotes.append(
                Quote(
                    road=self._view.site.road,
                    at=self._view.middle,
                    points=self._view.points(self._view.middle, self._view.middle),
                    measure=measure,
                    unit=priced.unit,
                    unit_cost=total / priced.quantity,
                )
            )

        return self._save(edit)


def undo(session: Session, revision: str, kind: str, index: int) -> None:
    """It needs no plan, so that an entry which new data has made wrong can still be taken back."""

    def edit(edits: Edits) -> None:
        if kind == "aliases":
            edits.aliases = {name: road for number, (name, road) in enumerate(edits.aliases.items()) if number != index}
        elif kind in ("answers", "decisions", "quotes", "different_roads"):
            setattr(edits, kind, [one for number, one in enumerate(getattr(edits, kind)) if number != index])

    session.give_way()
    session.change(revision, edit)


def settle_names(session: Session, revision: str, alias: str, road: str, same: bool) -> None:
    def edit(edits: Edits) -> None:
        if same:
            edits.aliases = {name: road if its == alias else its for name, its in edits.aliases.items()} | {alias: road}
        else:
            edits.different_roads.append(sorted([alias, road]))

    session.change(revision, edit)


def set_budget(
    session: Session, revision: str, budgets: str, limits: Mapping[str, str], choices: Mapping[str, str]
) -> None:
    """Years are parted by semicolons."""

    had_budget = session.state().request.options().budget  # without one, the page shows no limits

    def sums(written: str) -> list[float]:
        with _typed(say("web.budget")):
            return [roubles(part.strip()) for part in written.strip(" ;").split(";")] if written.strip(" ;") else []

    def edit(edits: Edits) -> None:
        edits.settings |= {
            "budget": sums(budgets),
            **choices,
        }
        if (given := {k: sums(v) for k, v in limits.items() if v.strip()}) or had_budget:
            edits.settings["limit"] = given

    session.change(revision, edit)


def locks_of(state: State, menus: list[Menu]) -> dict[str, str]:
    """``lock_in`` or ``lock_out`` by site. A lock that fits no site stands under its own name."""
    options = state.request.options()
    return {_locked(name, menus): kind for kind in LOCKS for name in getattr(options, kind)}


def _locked(name: str, menus: list[Menu]) -> str:
    menu = find(name, menus) or find(name.rpartition("=")[0], menus)
    return menu.site if menu else name


def lock(session: Session, revision: str, site: str, kind: str) -> None:
    """A site is locked by its address, which outlasts its id."""
    state = session.state()
    plan, options = session.sites(state), state.request.options()
    menus = list(map(menu_of, plan.sites))

    addresses = {one.id: f"{one.road}@{middle(plan, one)}" for one in plan.sites}

    def edit(edits: Edits) -> None:
        for its in LOCKS:
            kept = (name for name in getattr(options, its) if _locked(name, menus) != site)
            edits.settings[its] = [addresses.get(name, name) for name in kept]
            edits.settings[its] += [addresses[site]] if its == kind and site in addresses else []

    session.change(revision, edit)
