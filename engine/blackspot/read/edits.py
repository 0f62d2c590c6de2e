"""workbench.yaml: all that was entered in the browser. It lies over the study's other files, which never change."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Annotated, Any, Literal

import yaml
from pydantic import BaseModel, ConfigDict, Field

from blackspot.common.errors import InputError, Invalid, Place
from blackspot.common.spelling import road_key, suggestion
from blackspot.common.texts import called, join, say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.catalogue import Measure
from blackspot.model.records import Address, AddressRange, OwnPrice, Point, Records, Stretch, Value, WorkDone
from blackspot.read import cells
from blackspot.read.settings import Day, RunSettings
from blackspot.results.notices import Notices

EDITS = "workbench.yaml"
FORMAT_VERSION = 1
LOCKS = ("lock_in", "lock_out")
LOSSES = ("death", "injury")
_PLACING = {"road", "points", "at", "reach_m", "start", "end"}
_Address = Annotated[str, Field(pattern=r"^\d{1,5}\+\d{1,5}$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class _Anchored(_Entry):
    """In a street, ``points`` are its ends on the ground. They keep it in place when the street's chainage moves."""

    road: str
    points: tuple[Point, Point] | None = None


class Answer(_Anchored):
    """For the ``whole_road``, ``start`` and ``end`` are only how far it was known on that day."""

    start: _Address
    end: _Address
    attribute: str
    value: Value
    whole_road: Literal[True] | None = None


class Unanswered(_Entry):
    """A question to which the user said "I do not know". It is no fact, and only keeps the question off the pages."""

    road: str
    stretches: list[tuple[_Address, _Address]]
    attribute: str


class _ForSite(_Anchored):
    """It holds for the site at this address, which ran ``reach_m`` to each side of it when the entry was made."""

    at: _Address
    reach_m: int = Field(0, ge=0)
    measure: str


class Decision(_ForSite):
    """With ``start`` and ``end``, it holds there alone. ``alone`` forbids every measure that has no decision."""

    start: _Address | None = None
    end: _Address | None = None
    quantity: int | None = Field(None, gt=0)
    decision: Literal["force", "forbid"]
    reason: str = Field(min_length=1)
    alone: bool = False


class Quote(_ForSite):
    """A real price for one site."""

    unit: str
    unit_cost: float = Field(gt=0, le=1e12)


class Done(_Entry):
    """A work that is done, for its evaluation."""

    road: str
    start: _Address
    end: _Address
    finished: Day
    measure: str | None = None


class SavedItem(_Entry):
    """An entry as it is written, with the list or mapping that holds it, and its place or name there."""

    kind: str
    key: int | str
    value: Any = None


class Save(_Entry):
    """What one action of the user changed. It serves only to undo that."""

    added: list[SavedItem] = []
    replaced: list[SavedItem] = []


class Edits(_Entry):
    """``settings`` and ``history`` come last, so that a new budget moves no line that a proof cites."""

    format_version: int = FORMAT_VERSION
    answers: list[Answer] = []
    decisions: list[Decision] = []
    quotes: list[Quote] = []
    prices: dict[str, Annotated[float, Field(gt=0, le=1e12)]] = {}
    """A unit's cost by measure, and the loss from a ``death`` or an ``injury``."""
    works: list[Done] = []
    aliases: dict[str, str] = {}
    different_roads: list[list[str]] = []
    unanswered: list[Unanswered] = []
    settings: dict[str, Any] = {}
    history: list[Save] = []

    @classmethod
    def of(cls, file: YamlFile | None) -> "Edits":
        if file is None or file.data is None:
            return cls()
        file.versioned(FORMAT_VERSION)
        edits = file.checked(cls)
        YamlFile(file.name, edits.settings, file.root).checked(RunSettings, entered=True)
        return edits

    def over(self, stored: dict[str, Any]) -> dict[str, Any]:
        """The settings, laid over those of settings.yaml. Locks are kept while there is no budget."""
        laid = stored | self.settings
        if not self.settings.get("budget", True):
            return laid | {"limit": {}, "lock_in": [], "lock_out": []}
        for kind in (kind for kind in LOCKS if isinstance(laid.get(kind), list)):
            parts = (str(lock).rpartition("@") for lock in laid[kind])
            laid[kind] = [self.aliases.get(road, road) + at + rest for road, at, rest in parts]
            if kind in self.settings:  # a lock on one address would be refused once no site holds it
                laid[kind] = [re.sub(r"@(\d+\+\d+)$", r"@\1–\1", lock) for lock in laid[kind]]
        return laid

    def answer(self, answers: list[Answer]) -> None:
        """Each replaces an earlier answer to the same question."""
        self.answers = [old for old in self.answers if not any(self._repeats(new, old) for new in answers)] + answers

    def _repeats(self, new: Answer, old: Answer) -> bool:
        if not new.whole_road:
            return new.model_dump(exclude={"value"}) == old.model_dump(exclude={"value"})
        return self.rivals(new, old) and bool(old.whole_road or _covers(ends_of(old), ends_of(new)))

    def rivals(self, first: Answer, second: Answer) -> bool:
        """Whether two answers are about one attribute of one road."""
        roads = {road_key(self.aliases.get(one.road, one.road)) for one in (first, second)}
        return first.attribute == second.attribute and len(roads) == 1

    def written(self) -> bytes:
        return yaml.safe_dump(
            self.model_dump(mode="json", exclude_none=True), allow_unicode=True, sort_keys=False, width=1000
        ).encode()


def checked_value(attribute: str, value: Value, knowledge: Knowledge) -> Value:
    """An answer as its column holds it. A form sends every value as text."""
    if not (column := knowledge.declared.columns.get(attribute)):
        raise Invalid("input.unknown_name", name=attribute, hint=suggestion(attribute, knowledge.declared.columns))
    if column.range:
        low, high = column.range
        figure = " ".join(value.split()) if isinstance(value, str) else value
        if column.whole:
            return cells.whole(figure, int(low), int(high), doubt_points=True)
        return float(cells.number(figure, low, high, doubt_points=True))
    choices: dict[str, Value] = {code: code for code in column.codes} or {"True": True, "False": False}
    if str(value) not in choices:
        names = (called(code, column.codes.get(code) or join([one])) for code, one in choices.items())
        raise Invalid("input.one_of", value=cells.quoted(value), codes=join(names))
    return choices[str(value)]


def with_edits(records: Records, file: YamlFile | None, knowledge: Knowledge, notices: Notices) -> Records:
    """An answer is a row like any other, but it replaces another row's value for the very same stretch.

    One for the whole road replaces, and takes the ends of, each row that covers all of the road that was known.
    """
    if file is None:
        return records
    edits, roads = Edits.of(file), list(records.roads)

    def row(entry: Answer | Decision | Quote, place: Place, values: dict[str, Value]) -> Stretch:
        road = edits.aliases.get(entry.road, entry.road)
        reach_m = entry.reach_m if isinstance(entry, _ForSite) else 0
        return Stretch(place, road, *ends_of(entry), values, entry.points, reach_m)

    for index, answer in enumerate(edits.answers):
        place = file.place(("answers", index))
        try:
            new = row(answer, place, {answer.attribute: checked_value(answer.attribute, answer.value, knowledge)})
        except Invalid as fault:
            at_fault = "value" if answer.attribute in knowledge.declared.columns else "attribute"
            raise InputError(place.problem(fault.text, at_fault)) from None
        new = replace(new, whole_road=bool(answer.whole_road))
        for number, old in enumerate(roads):
            if _gives_way(old, answer) and road_key(old.road) == road_key(new.road):
                new = replace(new, start=min(old.start, new.start), end=max(old.end, new.end))
                if old.values.get(answer.attribute) not in (None, new.values[answer.attribute]):
                    name = knowledge.declared.columns[answer.attribute].name
                    notices.warn("answer_overrides", name=name, answer=place.text(), row=old.place.text())
                roads[number] = replace(old, values={k: v for k, v in old.values.items() if k != answer.attribute})
        roads.append(new)

    def rows_for_sites(kind: str, entries: Sequence[Decision | Quote]) -> Iterator[Stretch]:
        for index, entry in enumerate(entries):
            place = file.place((kind, index))
            measure = _measure(entry.measure, place, knowledge)
            if isinstance(entry, Decision) and entry.decision == "force" and not measure.has_effect:
                raise InputError(place.problem(say("input.row_without_value", row=measure.row), "measure"))
            yield row(entry, place, entry.model_dump(exclude=_PLACING, exclude_none=True))

    return replace(
        records,
        roads=roads,
        decisions=[*records.decisions, *rows_for_sites("decisions", edits.decisions)],
        quotes=list(rows_for_sites("quotes", edits.quotes)),
        prices=records.prices | dict(_prices(edits, file, records, knowledge)),
        works=[*records.works, *_works(edits, file, knowledge)],
    )


def _gives_way(row: Stretch, answer: Answer) -> bool:
    if row.whole_road or answer.attribute not in row.values:
        return False
    ends = AddressRange(row.start, row.end)
    return _covers(ends, ends_of(answer)) if answer.whole_road else ends == ends_of(answer)


def _covers(outer: AddressRange, inner: AddressRange) -> bool:
    return outer.start <= inner.start and inner.end <= outer.end


def ends_of(entry: Answer | Decision | Quote | Done) -> AddressRange:
    """An entry for a whole site has both at the site's middle."""
    if isinstance(entry, Quote):
        start = end = entry.at
    elif isinstance(entry, Decision):
        start, end = entry.start or entry.at, entry.end or entry.at
    else:
        start, end = entry.start, entry.end
    return AddressRange(Address.parse(start), Address.parse(end))


def _prices(edits: Edits, file: YamlFile, records: Records, knowledge: Knowledge) -> Iterator[tuple[str, OwnPrice]]:
    """Each replaces the cost in the price book's row, and leaves its unit, upkeep and life."""
    for name, cost in edits.prices.items():
        place = file.place(("prices", name))
        if name not in LOSSES:
            _measure(name, place, knowledge)
        yield name, OwnPrice(place, (records.prices[name].values if name in records.prices else {}) | {"cost": cost})


def _works(edits: Edits, file: YamlFile, knowledge: Knowledge) -> Iterator[WorkDone]:
    for index, work in enumerate(edits.works):
        place, road = file.place(("works", index)), edits.aliases.get(work.road, work.road)
        measures = (_measure(work.measure, place, knowledge).id,) if work.measure else ()
        yield WorkDone(place, road, *ends_of(work), started=work.finished, finished=work.finished, measures=measures)


def _measure(name: str, place: Place, knowledge: Knowledge) -> Measure:
    if name not in knowledge.measures:
        hint = suggestion(name, knowledge.measures)
        raise InputError(place.problem(say("input.unknown_name", name=name, hint=hint), "measure"))
    return knowledge.measures[name]
