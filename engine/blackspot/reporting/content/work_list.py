"""The work list: funded works only, by road and address, with their totals."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import Any, NamedTuple

from blackspot.common.texts import lowered
from blackspot.explain.audit import building
from blackspot.knowledge.loading import load_knowledge
from blackspot.reporting.blocks import Column, Table
from blackspot.reporting.content import headlines, owners, route_parts
from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.story import Story
from blackspot.reporting.voice import sentence
from blackspot.results import Measure
from blackspot.results.programme import Work
from blackspot.results.works import Built


@dataclass(frozen=True)
class WorkLine:
    """One funded work. ``grounds`` says what put it there, if not the appraisal alone.

    ``check_first`` is what must be checked, or agreed with the police, before it is ordered.
    """

    number: int
    road: str
    address: str
    site: str
    work: str
    unit: str
    quantity: float
    unit_cost: float
    cost: float
    capital: str
    year: int
    grounds: str
    particulars: str
    check_first: str
    road_owner: str


class SurchargeRates(NamedTuple):
    """Design is a share of the works' cost, and VAT a share of the two."""

    design: float
    vat: float


class WorkList:
    """The funded works by road and address, with their totals. Each of its ``lines`` tells one of its ``works``."""

    def __init__(self, story: Story) -> None:
        self.story, self.say = story, story.say
        numbered = sorted(chain.from_iterable(story.numbered_works.values()), key=itemgetter(0))
        self.works = [work for _, work in numbered]
        self.lines = [self._line(number, work) for number, work in numbered]
        self.cost = sum(line.cost for line in self.lines)

    def _line(self, number: int, work: Work) -> WorkLine:
        story, say = self.story, self.say
        if work.site in story.routes:
            route = story.routes[work.site].route
            road, address, name = route.road, "\n".join(work.stretches), route.work
            grounds = [say.text(route.decision)] if route.decision else []
            checks = [*route_parts.subject_to_check(story, route.assumed), *asked_first(story, work)]
        else:
            site = story.sites[work.site]
            (measure,) = (one for one in site.measures if one.id == work.measure)
            road, address, name = site.road, story.where(site, work), headlines.named(measure)
            grounds = [] if work.package else [say("documents.mandatory")]
            decided = (one for one in story.decisions(site) if measure.forced and one.measure == measure.id)
            grounds += [say("documents.forced", reason=one.reason) for one in decided]
            checks = [*self._doubts(measure), *asked_first(story, work)]
        return WorkLine(
            number=number,
            road=say.text(road),
            address=address,
            site=work.site,
            work=say.text(name),
            unit=story.unit(work),
            quantity=work.quantity,
            unit_cost=work.unit_cost,
            cost=work.cost,
            capital=say(f"common.{work.capital}"),
            year=work.year or 0,
            grounds="; ".join(grounds),
            particulars="\n".join(map(say.text, building.particulars(work.model_dump()))),
            check_first="\n".join(map(sentence, checks)),
            road_owner=say(f"tender.owner_{owners.owner_of(story, work.site) or 'unknown'}"),
        )

    def _doubts(self, measure: Measure) -> Iterator[str]:
        say, findings = self.say, self.story.plan.proof["findings"]
        if measure.confirm_on_site:
            suspected = "; ".join(lowered(say.text(findings[code])) for code in measure.treats)
            yield say("tender.confirm", suspected=suspected) if suspected else say("common.confirm_on_site")
        if measure.check:
            yield say("tender.check", assumed=measure.check.assumes)

    @cached_property
    def rates(self) -> SurchargeRates:
        """A result of an earlier release holds none, and gets the usual ones."""
        economics = self.story.plan.economics
        if economics.design_rate is None or economics.vat_rate is None:
            return _usual_rates()
        return SurchargeRates(economics.design_rate, economics.vat_rate)

    def surcharges(self) -> dict[str, float]:
        """The lines under the works' total, in roubles."""
        design = self.cost * self.rates.design
        vat = (self.cost + design) * self.rates.vat
        return {"design": design, "vat": vat, "in_all": self.cost + design + vat}

    def surcharge_note(self) -> str:
        usual, prices = _usual_rates(), self.story.plan.economics.default_prices
        told = {
            "without": True,
            "design_estimated": self.rates.design == usual.design,
            "vat_usual": self.rates.vat == usual.vat,
            "may_hold_vat": prices and self.rates.vat,
        }
        return " ".join(self.say(f"tender.note_{key}") for key, holds in told.items() if holds)

    def totals(self, *by: str) -> list[dict[str, Any]]:
        """The count, quantity and cost of the lines that are alike in the fields named ``by``, the costliest first."""
        groups = defaultdict[tuple[str, ...], list[WorkLine]](list)
        for line in self.lines:
            groups[tuple(getattr(line, key) for key in by)].append(line)
        totals: list[dict[str, Any]] = [
            {
                **dict(zip(by, names, strict=True)),
                "work_count": len(lines),
                "quantity": sum(line.quantity for line in lines),
                "cost": sum(line.cost for line in lines),
            }
            for names, lines in groups.items()
        ]
        return sorted(totals, key=itemgetter("cost"), reverse=True)

    def notes(self) -> list[str]:
        """What a reader must know before spending by it."""
        story, say, programme = self.story, self.say, self.story.programme
        budget = (
            say("documents.no_budget")
            if programme.budget is None
            else say("documents.budget", budget=say.money(programme.budget))
        )
        notes = [*owners.mixed(story), study.scope(story), budget, self.surcharge_note(), *study.mending(story)]
        return list(filter(None, [*notes, *cautions(story)]))

    def table_of(self, key: str) -> Table | None:
        """The lines of one site or route, to stand under its scheme."""
        say = self.say
        lines = (self.lines[number - 1] for number, _ in self.story.numbered_works.get(key, ()))
        rows = [
            [
                str(line.number),
                "\n".join(filter(None, [line.work, line.particulars, line.check_first])),
                line.address,
                f"{say.number(line.quantity)}\u00a0{line.unit}",
                say.number(line.unit_cost),
                say.thousands(line.cost),
            ]
            for line in lines
        ]
        columns = [Column(say("sheets.number"), 0.5, True), Column(say("sheets.work"), 7), Column(say("stretch"), 3)]
        columns += [Column(say(key), 1.2, True) for key in ("quantity", "documents.unit_cost", "cost")]
        return Table(say("schemes.works"), columns, rows) if rows else None

    def by_kind(self) -> Table:
        say = self.say
        rows = [
            [one["work"], f"{say.number(one['quantity'])}\u00a0{one['unit']}", say.thousands(one["cost"])]
            for one in self.totals("work", "unit")
        ]
        rows.append([say("total"), "", say.thousands(self.cost)])
        columns = [Column(say("sheets.work"), 6), Column(say("quantity"), 1.4, True), Column(say("cost"), 1.5, True)]
        return Table(say("sheets.by_kind_title"), columns, rows, strong=[len(rows) - 1])


def _usual_rates() -> SurchargeRates:
    norms = load_knowledge().particulars
    return SurchargeRates(norms.design.rate, norms.vat.rate)


def asked_first(story: Story, work: Built) -> list[str]:
    """What a work asks for by its kind: a list of the signs that nothing names, and the police's agreement."""
    return [story.say.text(one) for one in (work.unnamed_signs, work.police) if one]


def cautions(story: Story) -> list[str]:
    """That the data or the prices are not real ones."""
    doubts = (one for one in story.warnings if one.code in ("made_up", "default_prices", "some_default_prices"))
    return story.say.notices(doubts)
