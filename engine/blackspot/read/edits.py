"""workbench.yaml: all that was entered in the browser. It lies over the study's other files, which never change."""

from dataclasses import replace
from typing import Annotated, Any, Literal

import yaml
from pydantic import BaseModel, ConfigDict, Field

from blackspot.errors import InputError, Invalid, Place
from blackspot.knowledge.base import Knowledge
from blackspot.notices import Notices
from blackspot.read import cells
from blackspot.read.settings import RunSettings
from blackspot.records import Address, Point, Records, Stretch, Value
from blackspot.spelling import road_key, suggestion
from blackspot.texts import join, say
from blackspot.yaml_file import YamlFile

EDITS = "workbench.yaml"
FORMAT_VERSION = 1
LOCKS = ("lock_in", "lock_out")
_Address = Annotated[str, Field(pattern=r"^\d{1,5}\+\d{1,5}$")]


class _Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", allow_inf_nan=False)


class _Anchored(_Entry):
    """In a street, ``points`` are its ends on the ground. They keep it in place when the street's chainage moves."""

    road: str
    points: tuple[Point, Point] | None = None


class Answer(_Anchored):
    start: _Address
    end: _Address
    attribute: str
    value: Value


class Decision(_Anchored):
    """It holds for the whole site at this address. ``alone`` forbids every measure that has no decision."""

    at: _Address
    measure: str
    decision: Literal["force", "forbid"]
    reason: str = Field(min_length=1)
    alone: bool = False


class Quote(_Anchored):
    """A real price for one site."""

    at: _Address
    measure: str
    unit: str
    unit_cost: float = Field(gt=0, le=1e12)


class Edits(_Entry):
    """``settings`` come last, so that a new budget moves no line that a proof cites."""

    format_version: int = FORMAT_VERSION
    answers: list[Answer] = []
    decisions: list[Decision] = []
    quotes: list[Quote] = []
    aliases: dict[str, str] = {}
    different_roads: list[list[str]] = []
    settings: dict[str, Any] = {}

    @classmethod
    def of(cls, file: YamlFile | None) -> "Edits":
        if file is None or file.data is None:
            return cls()
        file.versioned(FORMAT_VERSION)
        edits = file.checked(cls)
        YamlFile(file.name, edits.settings, file.root).checked(RunSettings)
        return edits

    def over(self, stored: dict[str, Any]) -> dict[str, Any]:
        """The settings, laid over those of settings.yaml. Locks and limits are kept while there is no budget."""
        laid = stored | self.settings
        if not self.settings.get("budget", True):
            return laid | {"limit": {}, "lock_in": [], "lock_out": []}
        for kind in (kind for kind in LOCKS if isinstance(laid.get(kind), list)):
            parts = (str(lock).rpartition("@") for lock in laid[kind])
            laid[kind] = [self.aliases.get(road, road) + at + rest for road, at, rest in parts]
        return laid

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
        return cells.whole(value, int(low), int(high)) if column.whole else float(cells.number(value, low, high))
    choices: dict[str, Value] = {code: code for code in column.codes} or {"True": True, "False": False}
    if str(value) not in choices:
        raise Invalid("input.one_of", value=cells.quoted(value), codes=join(choices))
    return choices[str(value)]


def with_edits(records: Records, file: YamlFile | None, knowledge: Knowledge, notices: Notices) -> Records:
    """An answer is a row like any other, but it replaces another row's value for the very same stretch."""
    if file is None:
        return records
    edits, roads = Edits.of(file), list(records.roads)

    def row(entry: Answer | Decision | Quote, place: Place, values: dict[str, Value]) -> Stretch:
        start, end = map(Address.parse, (entry.start, entry.end) if isinstance(entry, Answer) else (entry.at, entry.at))
        return Stretch(place, edits.aliases.get(entry.road, entry.road), start, end, values, entry.points)

    for index, answer in enumerate(edits.answers):
        place = file.place(("answers", index))
        try:
            new = row(answer, place, {answer.attribute: checked_value(answer.attribute, answer.value, knowledge)})
        except Invalid as fault:
            raise InputError(place.problem(fault.text, "value")) from None
        for number, old in enumerate(roads):
            if (old.start, old.end) == (new.start, new.end) and road_key(old.road) == road_key(new.road):
                if old.values.get(answer.attribute) not in (None, new.values[answer.attribute]):
                    name = knowledge.declared.columns[answer.attribute].name
                    notices.warn("answer_overrides", name=name, answer=place.text(), row=old.place.text())
                roads[number] = replace(old, values={k: v for k, v in old.values.items() if k != answer.attribute})
        roads.append(new)
    listed: dict[str, list[Stretch]] = {"decisions": [], "quotes": []}
    for kind, rows in listed.items():
        for index, entry in enumerate(getattr(edits, kind)):
            place, line = file.place((kind, index)), knowledge.measures.get(entry.measure)
            if line is None:
                hint = suggestion(entry.measure, knowledge.measures)
                raise InputError(place.problem(say("input.unknown_name", name=entry.measure, hint=hint), "measure"))
            if not line.has_effect and getattr(entry, "decision", None) == "force":
                raise InputError(place.problem(say("input.row_without_value", row=line.row), "measure"))
            rows.append(row(entry, place, entry.model_dump(exclude={"road", "at", "points"})))
    return replace(records, roads=roads, decisions=records.decisions + listed["decisions"], quotes=listed["quotes"])
