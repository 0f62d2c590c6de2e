"""Each thing that a user can enter for the study as a whole, checked and saved."""

from collections.abc import Mapping, Sequence
from functools import partial
from typing import Any

from blackspot.advice.budgeting.locks import find, lock_on, parts_of
from blackspot.advice.budgeting.menu import Menu, menus_of
from blackspot.advice.budgeting.on_routes import menu_of
from blackspot.advice.propose.prices import PriceBook
from blackspot.app.workbench import history
from blackspot.app.workbench.session import Session
from blackspot.app.workbench.state import State
from blackspot.app.workbench.typed import believed, cost_of, on_road, typed
from blackspot.common.errors import InputError
from blackspot.common.options import STATUTORY
from blackspot.common.texts import Text, listed, say
from blackspot.read import cells
from blackspot.read.edits import LOCKS, LOSSES, Answer, Done, Edits, checked_value, ends_of
from blackspot.read.settings import roubles
from blackspot.results import Plan


def undo(session: Session, revision: str, kind: str, index: int) -> None:
    """Take back the save that made an entry, or with the kind ``last``, the last save.

    It needs no plan, so that an entry which new data has made wrong can still be taken back.
    """
    edit = history.undo_last if kind == "last" else partial(history.undo_entry, kind=kind, index=index)
    session.give_way()
    session.change(revision, edit, undoable=False)


def settle_names(session: Session, revision: str, alias: str, road: str, same: bool) -> None:
    def edit(edits: Edits) -> None:
        if same:
            edits.aliases = {name: road if its == alias else its for name, its in edits.aliases.items()} | {alias: road}
        else:
            edits.different_roads.append(sorted([alias, road]))

    session.change(revision, edit)


def set_budget(
    session: Session,
    revision: str,
    budgets: str,
    limits: Mapping[str, str],
    choices: Mapping[str, str],
    statutory: bool | None = None,
) -> list[Text]:
    """Years are parted by semicolons. ``statutory`` locks the list's places in, or frees them.

    The limits are those that the form shows, and they go with their budget. Returns what to tell of that.
    """
    options = session.state().request.options()
    others = [one for one in options.lock_in if one.lower() != STATUTORY]
    was_locked = others != options.lock_in

    def sums(written: str) -> list[float]:
        years = written.strip(" ;")
        with typed(say("web.budget")):
            return [roubles(year.strip()) for year in years.split(";")] if years else []

    budget = sums(budgets)
    given = {name: amounts for name, written in limits.items() if (amounts := sums(written))}
    if given and not (budget or options.budget):
        raise InputError(say("saves.limit_needs_budget"))
    # The page repeats a single limit for each year. As one again, it fits any number of years.
    limit = {name: amounts[:1] if len(set(amounts)) == 1 else amounts for name, amounts in given.items()}

    def edit(edits: Edits) -> None:
        edits.settings |= {"budget": budget, "limit": limit if budget else {}, **choices}
        if statutory is not None and statutory != was_locked:
            edits.settings["lock_in"] = [*others, STATUTORY] if statutory else others

    session.change(revision, edit)
    return [say("saves.limits_cleared")] if limit and not budget else []


def _menus(plan: Plan) -> list[Menu]:
    return [*(menu_of(route, route.parts) for route in plan.routes), *menus_of(plan)]


def locks_of(state: State, plan: Plan) -> dict[str, str]:
    """``lock_in`` or ``lock_out`` by site or route. A lock that fits neither stands under its own name."""
    options, menus = state.request.options(), _menus(plan)
    return {_locked(name, menus): kind for kind in LOCKS for name in getattr(options, kind)}


def _locked(name: str, menus: list[Menu]) -> str:
    menu = find(parts_of(name, menus)[0], menus)
    return menu.site if menu else name


def lock(session: Session, revision: str, site: str, kind: str) -> None:
    """A site or a route is locked by its place, which outlasts its id."""
    state = session.state()
    plan, options = session.sites(state), state.request.options()
    menus = _menus(plan)
    addresses = {one.id: lock_on(one) for one in plan.sites} | {one.id: lock_on(one) for one in plan.routes}

    def edit(edits: Edits) -> None:
        for its in LOCKS:
            kept = (name for name in getattr(options, its) if _locked(name, menus) != site)
            edits.settings[its] = [addresses.get(name, name) for name in kept]
            edits.settings[its] += [addresses[site]] if its == kind and site in addresses else []

    session.change(revision, edit)


def set_settings(session: Session, revision: str, settings: dict[str, Any]) -> None:
    """Only what differs is kept, so that settings.yaml goes on ruling the rest."""
    state = session.state()
    stored = state.request.stored()

    def edit(edits: Edits) -> None:
        edits.settings |= settings
        for name, value in settings.items():
            if _given(value) == _given(stored.get(name)):
                del edits.settings[name]

    def check(draft: State) -> None:
        """With other streets the files must be read anew, which is too slow to wait for."""
        if session.folder.data_files() and draft.request.options().streets == state.request.options().streets:
            session.prepared(draft).sites()

    session.give_way()
    session.change(revision, edit, check)


def _given(setting: Any) -> Any:
    """A rate of 0 is a setting, but an empty list or an unticked box is none."""
    return None if setting is False or setting in ("", [], {}) else setting


def set_traffic(session: Session, revision: str, road: str, stretch: str, written: str) -> list[Text]:
    """Returns what to tell: the earlier figures that still hold on parts of that stretch."""
    edits = answer(session, revision, road, stretch, "aadt", written, field="web.traffic").edits
    *earlier, new = edits.answers
    rivals = [ends_of(one) for one in earlier if edits.rivals(one, new) and not one.whole_road]
    ends = ends_of(new)
    shorter = [str(one) for one in rivals if new.whole_road or (ends.start <= one.start and one.end <= ends.end)]
    return [say("saves.shorter_stay", stretches=listed(shorter))] if shorter else []


def answer(
    session: Session, revision: str, road: str, stretch: str, attribute: str, written: str, field: str = "web.answer"
) -> State:
    """A row of the roads table for a stretch. ``field`` is the wording that names a value which cannot be read."""
    with typed(say(field)):
        value = checked_value(attribute, written.strip(), session.loaded(session.state()).knowledge)
    start, end = map(str, on_road(session, road, stretch, may_lengthen=True))
    given = Answer(road=road, start=start, end=end, attribute=attribute, value=value)
    if not stretch.strip():
        given.whole_road = True
    session.give_way()
    return session.change(revision, lambda edits: edits.answer([given]), session.prepared)


def add_work(session: Session, revision: str, road: str, stretch: str, finished: str, measure: str) -> None:
    start, end = map(str, on_road(session, road, stretch))
    with typed(say("web.finished")):
        work = Done(road=road, start=start, end=end, finished=cells.date(finished), measure=measure or None)
    session.change(revision, lambda edits: edits.works.append(work), session.prepared)


def costs_in(book: PriceBook, measures: Sequence[str]) -> dict[str, float]:
    """The losses, and then each measure's cost for a unit."""
    losses = dict(zip(LOSSES, (book.death_cost, book.injury_cost), strict=True))
    return losses | {name: book.price(name).cost for name in measures}


def set_prices(session: Session, revision: str, written: Mapping[str, str]) -> None:
    """An empty field, or the figure that the files give, takes the user's own back."""
    state = session.state()
    loaded = session.loaded(state)
    knowledge, own = loaded.knowledge, dict(state.edits.prices)
    for name, in_files in costs_in(PriceBook(knowledge, loaded.records.prices), list(knowledge.measures)).items():
        if name in written:
            title: Text = say(f"workbook.price_{name}") if name in LOSSES else knowledge.measures[name].name
            cost = cost_of(written[name], title) if written[name].strip() else in_files
            if round(cost, 2) == round(in_files, 2):
                own.pop(name, None)
            elif cost != own.get(name):
                own[name] = believed(session, title, cost, in_files, knowledge)

    def edit(edits: Edits) -> None:
        edits.prices = own

    session.give_way()
    session.change(revision, edit)
