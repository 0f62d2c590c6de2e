"""Appraising packages that a user wrote down (`blackspot appraise`)."""

from collections.abc import Callable
from typing import Self

from pydantic import Field, NonNegativeFloat, PositiveFloat, model_validator

from blackspot.advice import formulas
from blackspot.advice.economics.cash_flow import Baseline, appraise, close_and_cheaper, rank_key
from blackspot.advice.effect import Effect
from blackspot.advice.stream import Discounting, Stream
from blackspot.common.errors import InputError, Invalid
from blackspot.common.options import Rank
from blackspot.common.spelling import suggestion
from blackspot.common.texts import Text, join, number, say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Strict
from blackspot.knowledge.tables import Share
from blackspot.network.detect.span import crash_rate
from blackspot.results import Appraisal, AppraisedPackage
from blackspot.results.notices import Notices

FORMAT_VERSION = 1


class CaseMeasure(Strict, coerce_numbers_to_str=True):
    row: str | None = None
    id: str | None = None
    p: Share | None = None
    life: int = Field(ge=1, le=100)
    coverage: float = Field(1, gt=0, le=1)
    steps: int = Field(1, ge=1, le=50)
    upkeep: NonNegativeFloat = 0

    @model_validator(mode="after")
    def _has_effect(self) -> Self:
        if self.row is None and self.id is None and self.p is None:
            raise Invalid("input.measure_unnamed")
        return self


class CasePackage(Strict, coerce_numbers_to_str=True):
    name: str
    cost: PositiveFloat
    upkeep: NonNegativeFloat = 0
    speed_after: PositiveFloat | None = None
    measures: list[CaseMeasure] = Field(min_length=1)


class TrafficMix(Strict):
    cars: NonNegativeFloat = 0
    trucks: NonNegativeFloat = 0
    road_trains: NonNegativeFloat = 0

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if abs(self.cars + self.trucks + self.road_trains - 1) > 0.011:
            raise Invalid("input.shares_sum")
        return self


class Case(Strict):
    format_version: int = 1
    crashes_per_year: NonNegativeFloat
    killed_per_crash: NonNegativeFloat | None = None
    injured_per_crash: NonNegativeFloat | None = None
    death_cost: NonNegativeFloat | None = None
    injury_cost: NonNegativeFloat | None = None
    discount_rate: Share | None = None
    traffic_growth: float = Field(0, gt=-0.5, lt=0.5)
    aadt: PositiveFloat | None = None
    length_km: PositiveFloat | None = None
    speed_before: PositiveFloat | None = None
    vehicle_hour_cost: NonNegativeFloat | None = None
    vehicle_km_cost: PositiveFloat | None = None
    traffic_mix: TrafficMix | None = None
    packages: list[CasePackage] = Field(min_length=1)


def appraise_case(file: YamlFile, rank: Rank, knowledge: Knowledge) -> Appraisal:
    file.versioned(FORMAT_VERSION)
    return _Appraiser(file, file.checked(Case), knowledge).run(rank)


class _Appraiser:
    def __init__(self, file: YamlFile, case: Case, knowledge: Knowledge) -> None:
        self.file, self.case, self.knowledge = file, case, knowledge
        self.notices = Notices()

    def run(self, rank: Rank) -> Appraisal:
        case = self.case
        by_losses = case.death_cost is not None or case.injury_cost is not None or case.vehicle_km_cost is None
        rate = self.knowledge.losses.discount_rate if case.discount_rate is None else case.discount_rate
        effect = self._casualty_effect() if by_losses else self._transport_effect()
        baseline = Baseline(case.crashes_per_year, effect, Discounting(rate, case.traffic_growth))
        packages: list[AppraisedPackage] = []
        for index, package in enumerate(case.packages):
            if any(package.name == other.name for other in packages):
                raise self._error(say("input.repeated_key", key=package.name), "packages", index, "name")
            works = [self._work(one, ("packages", index, "measures", n)) for n, one in enumerate(package.measures)]
            life = max(one.life for one in package.measures)
            works.append((Effect(0), Stream(package.cost, life, package.upkeep, self._time_effect(package))))
            figures = appraise(works, baseline)
            packages.append(AppraisedPackage(name=package.name, **dict(figures)))
        best = min(packages, key=lambda package: rank_key(package, package.cost, "effect"))
        return Appraisal(
            formula="6.10" if by_losses else "6.11",
            discount_rate=rate,
            packages=packages,
            ranking=[one.name for one in sorted(packages, key=lambda one: rank_key(one, one.cost, rank))],
            recommended=best.name if best.npv >= 0 else None,
            close_and_cheaper=close_and_cheaper(
                {p.name: (p.cost, p.npv) for p in packages}, best.name, self.knowledge.settings.packages
            ),
            warnings=self.notices.listed(),
        )

    def _error(self, message: Text, *path: str | int) -> InputError:
        return InputError(self.file.place(path).problem(message, ".".join(map(str, path))))

    def _needed(self, purpose: str, *names: str) -> list[float]:
        if absent := [name for name in names if getattr(self.case, name) is None]:
            raise self._error(say(f"input.needed_for_{purpose}", names=join(absent)))
        return [getattr(self.case, name) for name in names]

    def _casualty_effect(self) -> Callable[[float], float]:
        given = self._needed("losses", "killed_per_crash", "injured_per_crash", "death_cost", "injury_cost")
        yearly = self.case.crashes_per_year * formulas.casualty_loss(*given)
        return lambda reduction: yearly * reduction

    def _transport_effect(self) -> Callable[[float], float]:
        aadt, length_km, cost, _ = self._needed("transport", "aadt", "length_km", "vehicle_km_cost", "traffic_mix")
        table, base = self.knowledge.table_6_3, self.knowledge.rates.base_rate
        use = sum(getattr(self.case.traffic_mix, kind) * share for kind, share in table.mileage_use.items())
        before = crash_rate(self.case.crashes_per_year, aadt, length_km * 1000, 1)
        if not table.rate[0] < before <= table.rate[-1]:
            self.notices.warn("rate_out_of_table", rate=number(before, 2), low=table.rate[0], high=table.rate[-1])
        return lambda reduction: formulas.transport_saving(
            aadt, length_km, use, cost, (before, formulas.rate_after(before, reduction, base)), table
        )

    def _time_effect(self, package: CasePackage) -> float:
        if package.speed_after is None:
            return 0.0
        aadt, length_km, hour_cost, before = self._needed(
            "time", "aadt", "length_km", "vehicle_hour_cost", "speed_before"
        )
        return formulas.time_saving(aadt, length_km, hour_cost, before, package.speed_after)

    def _work(self, measure: CaseMeasure, path: tuple[str | int, ...]) -> tuple[Effect, Stream]:
        """A case gives a cost for the whole package, and none for a measure."""
        p = measure.p
        if name := measure.id or measure.row:
            lines = [self.knowledge.measures[key] for key in self.knowledge.named(name)]
            if not lines:
                names = [*self.knowledge.measures, *(line.row for line in self.knowledge.measures.values())]
                raise self._error(say("input.unknown_name", name=name, hint=suggestion(name, set(names))), *path)
            if p is None and len(lines) > 1:
                raise self._error(say("input.which_variant", row=name, ids=join(line.id for line in lines)), *path)
            p = lines[0].p if p is None else p
        if p is None:
            raise self._error(say("input.row_without_value", row=name), *path)
        return Effect(p, measure.coverage, measure.steps), Stream(0, measure.life, measure.upkeep)
