"""The schema of knowledge/particulars.yaml."""

from collections.abc import Collection
from typing import Literal

from pydantic import Field, PositiveFloat, PositiveInt

from blackspot.knowledge.citation import Bilingual, Cited, Entry, Strict
from blackspot.knowledge.tables import Share

Side = Literal["full", "both", "centre", "outer", "one"]
_Along = Literal["line", "rumble", "barrier", "fence", "posts", "lamps", "path", "median", "lane", "shoulder"]
_AtAPoint = Literal["zebra", "island", "signals", "beacon", "crossing_lamps", "camera", "footbridge", "ring", "bay"]
_OnApproaches = Literal["side_sign", "side_line", "stop_line", "arrows"]


class SignToSet(Strict):
    number: str
    at: Literal["ahead", "start", "middle", "along"]
    when: list[str] = []


class ThingToBuild(Strict):
    """``number`` is that of a line of marking or of a sign. With no ``side``, it has its work's."""

    kind: _Along | _AtAPoint | _OnApproaches
    number: str = ""
    side: Side | None = None


class Particulars(Entry):
    """What is to be built, beyond its name and its extent."""

    side: Side = "full"
    what: Bilingual | None = None
    signs: list[SignToSet] = []
    things: list[ThingToBuild] = []
    unnamed_signs: Bilingual | None = None
    limit_kmh: PositiveInt | None = None
    or_safe_speed: bool = False


class BySetting(Cited):
    """Outside a settlement, and inside one."""

    outside: PositiveInt
    inside: PositiveInt

    def of(self, in_settlement: bool) -> int:
        return self.inside if in_settlement else self.outside


class Chevrons(Cited):
    least: PositiveInt
    apart_m: PositiveInt


class SignSizes(Cited):
    from_lanes: dict[PositiveInt, str]

    def of(self, lanes: float) -> str | None:
        return self.from_lanes.get(max((least for least in self.from_lanes if least <= lanes), default=0))


class WorkRequirement(Cited):
    """What is asked of the works that it names: by their measures, the things that they build or what they treat."""

    text: Bilingual
    measures: list[str] = []
    things: list[_Along | _AtAPoint | _OnApproaches] = []
    findings: list[str] = []
    limits: bool = False

    def covers(self, names: Collection[str], built: Particulars, treats: Collection[str]) -> bool:
        """Whether it is asked of a work whose measure has these ``names``, and which ``treats`` these findings."""
        return (
            any(name in self.measures for name in names)
            or any(code in self.findings for code in treats)
            or any(thing.kind in self.things for thing in built.things)
            or bool(self.limits and built.limit_kmh)
        )


class Surcharge(Cited):
    rate: float = Field(ge=0, lt=1)


class SpeedLimits(Cited):
    sign: str
    end_sign: str
    step_kmh: PositiveInt
    general_kmh: BySetting
    step_apart_m: BySetting
    obeyed_share: Share
    effect_of: str


class UsualTraffic(Cited):
    by_category: dict[str, PositiveFloat]
    by_owner: dict[str, PositiveFloat]
    otherwise: PositiveFloat

    def of(self, category: str | None, owner: str | None) -> float:
        return self.by_category.get(category or "") or self.by_owner.get(owner or "", self.otherwise)


class AllParticulars(Cited):
    ahead_m: BySetting
    chevrons: Chevrons
    sign_sizes: SignSizes
    limits: SpeedLimits
    usual_traffic: UsualTraffic
    police: list[WorkRequirement]
    terms: list[WorkRequirement]
    design: Surcharge
    vat: Surcharge
    measures: dict[str, Particulars]
