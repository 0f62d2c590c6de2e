"""The workbook's sheets that hold formulas 6.1 to 6.10.

A cell finds another sheet's row by its key, so sorting a sheet changes no figure. Only the cash flows are read as
ranges, and that sheet is fixed.
"""

from collections.abc import Iterator

from blackspot.advice.effect import Effect, coverage, odds
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.study_parts import classes
from blackspot.reporting.excel.sheet_writer import FIRST_ROW, Field, Live, Row, Sheet
from blackspot.results import Expected, Measure, Package, PlannedSite
from blackspot.results.appraisal import Cautious

RIVALS_UP_TO = 300
"""Beyond so many leading sites, only the funded or recommended package is worked out."""


def _of(sheet: str, field: str, by: str) -> str:
    """The sum of a field over the rows of another sheet that have this row's ``by``."""
    return f"SUMIFS([{sheet}.{field}],[{sheet}.{by}],[{by}])"


def _alive(field: str) -> str:
    """The sum of a field over the package's measures that last into this row's year."""
    return f'SUMIFS([measures.{field}],[measures.key],[key],[measures.life],">="&[year])'


_SITES = [
    Field("site", 9, "code"),
    Field("road", 34),
    *(Field(key, 11, "code") for key in ("start", "end")),
    *(Field(key, 10, "whole") for key in ("rank", "length", "crashes", "killed", "injured")),
    Field("aadt", 15, "whole"),
    Field("rate", 13, "ratio"),
    Field("class", 20),
    Field("harm", 70),
    Field("deficiencies", 52),
    Field("recommended", 12, "code"),
    *(Field(key, 12, "share") for key in ("per_year", "killed_per_crash", "injured_per_crash")),
    Field("loss", 14, "money", "[per_year]*([killed_per_crash]*DeathCost+[injured_per_crash]*InjuryCost)"),
    *(Field(key, 13, "share") for key in ("expected", "expected_killed", "expected_injured")),
    Field("killed_loss", 14, "money", "[expected]*[expected_killed]*DeathCost"),
    Field("injured_loss", 14, "money", "[expected]*[expected_injured]*InjuryCost"),
    Field("expected_loss", 14, "money", "[killed_loss]+[injured_loss]"),
]
_PRICES = [
    Field("row", 10, "code"),
    Field("measure", 70),
    Field("unit", 9, "code"),
    *(Field(key, 17, "price", editable=True) for key in ("unit_cost", "unit_upkeep")),
    Field("price_source", 20),
    Field("code", 32, "code"),
]
_MEASURES = [
    Field("site", 9, "code"),
    Field("package", 11, "code"),
    Field("funded_year", 12, "whole"),
    Field("row", 10, "code"),
    Field("measure", 46),
    Field("stretches", 21),
    Field("quantity", 10, "whole", editable=True),
    Field("unit", 7, "code"),
    Field("cost", 14, "money", "[quantity]*" + _of("prices", "unit_cost", "code")),
    Field("upkeep", 13, "money", "[quantity]*" + _of("prices", "unit_upkeep", "code")),
    Field("time_effect", 13, "money", editable=True),
    Field("delay", 13, "money"),
    *(Field(key, 16, "code") for key in ("capital", "planning")),
    Field("confirm", 13, "code"),
    Field("life", 9, "whole"),
    *(Field(key, 10, "share") for key in ("p", "coverage")),
    Field("steps", 9, "whole"),
    Field("odds", 11, "share", "[steps]*[p]*[coverage]/(1-[p]*[coverage])"),
    Field("key", 11, "code"),
    Field("code", 26, "code"),
]
_GROWN = "*(1+TrafficGrowth)^([year]-1)"
_FLOWS = [
    Field("site", 9, "code"),
    Field("package", 11, "code"),
    Field("year", 7, "whole"),
    Field("odds", 11, "share", _alive("odds")),
    Field("reduction", 11, "share", "[odds]/(1+[odds])"),
    Field("effect", 15, "money", "[reduction]*" + _of("sites", "loss", "site") + _GROWN),
    Field("time_effect", 13, "money", _alive("time_effect") + _GROWN),
    Field("investment", 15, "money", _of("measures", "cost", "key")),
    Field("upkeep", 14, "money", _alive("upkeep")),
    Field("flow", 15, "money", "[effect]+[time_effect]-[investment]-[upkeep]"),
    Field("discounted", 18, "money", "[flow]/(1+DiscountRate)^[year]"),
    Field("cumulative", 15, "money"),
    *(Field(key, 13, "share") for key in ("cautious_reduction", "killed_reduction", "injured_reduction")),
    *(Field(key, 16, "share") for key in ("killed_beyond", "injured_beyond")),
    Field(
        "cautious_discounted",
        18,
        "money",
        f"(([killed_reduction]*{_of('sites', 'killed_loss', 'site')}"
        f"+[injured_reduction]*{_of('sites', 'injured_loss', 'site')}"
        f"+[killed_beyond]*DeathCost+[injured_beyond]*InjuryCost){_GROWN}"
        "+[time_effect]-[investment]-[upkeep])/(1+DiscountRate)^[year]",
    ),
    Field("key", 12, "code"),
]
_FLOWS_LAYOUT = Sheet("flows", _FLOWS, [])
_PACKAGES = [
    Field("site", 9, "code"),
    Field("package", 11, "code"),
    Field("status", 17),
    Field("composition", 34),
    Field("cost", 15, "money", _of("measures", "cost", "key")),
    Field("npv", 15, "money", _of("flows", "discounted", "key")),
    Field("index", 12, "ratio"),
    Field("irr", 10, "percent"),
    Field("payback", 13, "whole"),
    Field("cautious_npv", 15, "money", _of("flows", "cautious_discounted", "key")),
    Field("chance", 14, "percent"),
    Field("key", 12, "code"),
]


def shown_chance(cautious: Cautious) -> float:
    """A simulation shows no certainty."""
    return min(max(cautious.chance, 0.01), 0.99)


class LiveEconomics:
    def __init__(self, story: Story) -> None:
        self.story, self.say, self.money = story, story.say, story.plan.economics
        self.renewed = bool(story.plan.run.options.get("renew"))
        self._years = {(work.site, work.measure, work.package): work.year for work in story.programme.works}
        self._prices: dict[str, Row] = {}

    def sheets(self) -> list[Sheet]:
        story = self.story
        rivalled = set(story.leading.ids[:RIVALS_UP_TO])
        sites, measures, flows, packages = list[Row](), list[Row](), list[Row](), list[Row]()
        for rank, site in enumerate(story.plan.sites, 1):
            sites.append(self._site(rank, site))
            for package in site.packages if site.id in rivalled else filter(None, [story.shown(site)]):
                measures += [self._measure(site, one, package) for one in site.works_of(package)]
                packages.append(self._package(site, package, FIRST_ROW + len(flows)))
                flows += self._flows(site, package, FIRST_ROW + len(flows))
            due = {one.id: one for one in (*site.measures, *site.mending_beside(story.funded(site)))}.values()
            measures += [self._measure(site, one, None) for one in due if (site.id, one.id, None) in self._years]
        order = {key: index for index, key in enumerate(story.words.proof["measures"])}
        prices = sorted(self._prices.values(), key=lambda row: order[str(row["id"])])
        return [
            Sheet("sites", _SITES, sites, 2),
            Sheet("packages", _PACKAGES, packages, 2),
            Sheet("measures", _MEASURES, measures, 2),
            Sheet("flows", _FLOWS, flows, 3, fixed=True),
            Sheet("prices", _PRICES, prices),
        ]

    def _loss(self, crashes: float, killed: float | None, injured: float | None) -> float:
        return crashes * ((killed or 0) * self.money.death_cost + (injured or 0) * self.money.injury_cost)

    def _expected_losses(self, expected: Expected) -> tuple[float, float]:
        """From deaths, and from injuries."""
        crashes = expected.crashes
        return self._loss(crashes, expected.killed_per_crash, 0), self._loss(crashes, 0, expected.injured_per_crash)

    def _site(self, rank: int, site: PlannedSite) -> Row:
        record = self.story.words.proof["sites"][site.id]
        crashes, killed, injured = record["crashes_per_year"], record["killed_per_crash"], record["injured_per_crash"]
        row: Row = site.model_dump(
            include={"start", "end", "crashes", "killed", "injured", "aadt", "rate", "recommended"}
        )
        row |= {
            "site": site.id,
            "road": self.story.road(site),
            "rank": rank,
            "length": site.length_m,
            "class": classes(self.story, site),
            "harm": site.harm_summary,
            "deficiencies": self.story.deficiencies(site),
            "per_year": crashes,
            "killed_per_crash": killed,
            "injured_per_crash": injured,
            "loss": None if killed is None else self._loss(crashes, killed, injured),
        }
        if expected := site.expected:
            killed_loss, injured_loss = self._expected_losses(expected)
            row |= {
                "expected": expected.crashes,
                "expected_killed": expected.killed_per_crash,
                "expected_injured": expected.injured_per_crash,
                "killed_loss": killed_loss,
                "injured_loss": injured_loss,
                "expected_loss": killed_loss + injured_loss,
            }
        return row

    def _measure(self, site: PlannedSite, one: Measure, package: Package | None) -> Row:
        say, record = self.say, self.story.words.proof["sites"][site.id]
        proposal = record["proposals"][one.id]
        code = f"{one.id} {site.id}" if proposal.get("quoted") else one.id
        named: Row = {"row": one.row, "measure": one.name, "id": one.id, "code": code}
        named["unit"] = say(f"common.unit_{one.unit}")
        self._prices[code] = named | {
            "unit_cost": one.unit_cost,
            "unit_upkeep": one.upkeep / one.quantity,
            "price_source": say("sheets.price_default" if one.default_price else "sheets.price_own"),
        }
        row: Row = named | {
            "site": site.id,
            "package": package.name if package else say("sheets.mandatory"),
            "key": f"{site.id}-{package.name if package else 'M'}",
            "funded_year": self._years.get((site.id, one.id, package.name if package else None)),
            "stretches": "\n".join(one.stretches),
            "quantity": one.quantity,
            "cost": one.cost,
            "upkeep": one.upkeep,
            "capital": say(f"common.{one.capital}"),
            "planning": say(f"programme.{self.story.planning[one.capital]}"),
            "confirm": one.confirm_on_site or None,
            "life": one.life,
        }
        if package:
            row |= {"time_effect": one.time_effect, "delay": one.delay or None}
            effect = Effect(one.p or 0, coverage(proposal["treated_m"], record["studied_m"]), proposal["steps"])
            row |= {"p": one.p, "coverage": effect.coverage, "steps": effect.steps, "odds": effect.odds}
        return row

    def _flows(self, site: PlannedSite, package: Package, first: int) -> Iterator[Row]:
        """A row for the investment, which is the sheet's row ``first``, and one for each year."""
        named: Row = {"site": site.id, "package": package.name, "key": f"{site.id}-{package.name}"}
        total = -package.cost
        yield named | {
            "year": 0,
            "investment": package.cost,
            "flow": total,
            "discounted": total,
            "cumulative": Live("[discounted]", total),
            "cautious_discounted": total if package.cautious else None,
        }
        so_far = f"SUM({_FLOWS_LAYOUT.letter('discounted')}{first}:[discounted])"
        for year in package.years:
            total += year.discounted
            summed = odds(year.reduction)
            paid = year.upkeep + year.renewal - year.time_effect
            row = named | {
                "year": year.year,
                "odds": summed,
                "reduction": year.reduction,
                "effect": year.effect,
                "upkeep": year.upkeep,
                "time_effect": year.time_effect,
                "flow": year.effect - paid,
                "discounted": year.discounted,
                "cumulative": Live(so_far, total),
            }
            if self.renewed:  # every measure lasts to the horizon, and is paid for again at the end of each life
                row["odds"] = Live(_of("measures", "odds", "key"), summed)
                row["upkeep"] = Live(_of("measures", "upkeep", "key"), year.upkeep)
                row["time_effect"] = Live(_of("measures", "time_effect", "key") + _GROWN, year.time_effect)
                if year.renewal:
                    due = "SUMPRODUCT(([measures.key]=[key])*(MOD([year],[measures.life])=0)*[measures.cost])"
                    row["investment"] = Live(due, year.renewal)
            if package.cautious and site.expected:
                row |= self._cautious_flow(package.cautious, site.expected, year.year, paid)
            yield row

    def _cautious_flow(self, cautious: Cautious, expected: Expected, year: int, paid: float) -> Row:
        """A year's cells on the cautious basis. ``paid`` is upkeep and renewals less the time effect, in roubles."""
        index = year - 1
        killed = (cautious.killed_reductions or cautious.reductions)[index]
        injured = (cautious.injured_reductions or cautious.reductions)[index]
        killed_beyond = cautious.killed_beyond[index] if cautious.killed_beyond else 0
        injured_beyond = cautious.injured_beyond[index] if cautious.injured_beyond else 0
        killed_loss, injured_loss = self._expected_losses(expected)
        saved = killed_loss * killed + injured_loss * injured + self._loss(1, killed_beyond, injured_beyond)
        effect = saved * (1 + self.money.traffic_growth) ** index
        return {
            "cautious_reduction": cautious.reductions[index],
            "killed_reduction": killed,
            "injured_reduction": injured,
            "killed_beyond": killed_beyond,
            "injured_beyond": injured_beyond,
            "cautious_discounted": (effect - paid) / (1 + self.money.discount_rate) ** year,
        }

    def _package(self, site: PlannedSite, package: Package, first: int) -> Row:
        """Its cash flows begin at their sheet's row ``first``."""
        say, years = self.say, len(package.years)

        def span(field: str) -> str:
            letter = _FLOWS_LAYOUT.letter(field)
            return f"'{say('sheets.flows')}'!${letter}${first}:${letter}${first + years}"

        in_debt = f"SUMPRODUCT(MAX(({span('cumulative')}<0)*{span('year')}))"
        marks = {
            "mark_funded": package is self.story.funded(site),
            "mark_recommended": package.name == site.recommended,
        }
        return {
            "site": site.id,
            "package": package.name,
            "key": f"{site.id}-{package.name}",
            "status": ", ".join(say(mark) for mark, holds in marks.items() if holds),
            "composition": ", ".join(package.rows),
            "cost": package.cost,
            "npv": package.npv,
            "index": Live(f"1+[npv]/SUMPRODUCT({span('investment')}/(1+DiscountRate)^{span('year')})", package.index),
            "irr": None
            if package.irr is None
            else Live(f'IFERROR(IRR({span("flow")},{package.irr}),"—")', package.irr),
            "payback": Live(f'IF([npv]<0,"—",{in_debt}+1)', package.payback_years or "—"),
            "cautious_npv": package.cautious.npv if package.cautious else None,
            "chance": shown_chance(package.cautious) if package.cautious else None,
        }
