"""Trend (table 3.1), danger (table 3.2) and priority (3.3)."""

from collections import Counter
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal

from blackspot.common.tally import commonest
from blackspot.common.texts import Text, join, number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import Danger, DangerTable, Trend, TrendTable, band
from blackspot.network.detect.sites import Site
from blackspot.network.detect.span import crash_rate
from blackspot.reason.facts import Facts, value_of


@dataclass(frozen=True)
class Classes:
    aadt: float | None
    rate: float | None
    danger_rate: float | None
    by_year: list[int]
    trend: Trend | None
    danger: Danger | None
    priority: int | None
    evidence: list[Text]


def road_type(facts: Facts, knowledge: Knowledge) -> str | None:
    """The column of tables 3.2 and 4.3. A three-lane road takes the two-lane one."""
    category, lanes, median = (value_of(facts, name) for name in ("category", "lanes", "median"))
    if category == "Ia":
        return "motorway"
    if lanes is None and category not in (None, "Ib") and not median:
        return "two_lane"
    if lanes is not None and float(lanes) < knowledge.settings.grading.multilane_from:
        return "two_lane"
    if "median_m" in facts:
        median = facts["median_m"].number > 0
    if median is None:
        return "divided" if category == "Ib" else None
    return "divided" if median else "undivided" if lanes else None


def trend(by_year: list[int], table: TrendTable) -> Trend | None:
    if len(by_year) < table.least_years:
        return None
    mean, last = _earlier_mean(by_year, table), by_year[-1]
    least, most = (band(table.rows, mean) or table.rows[-1]).stable
    # The last column is open-ended: 8 crashes after a mean of 12 pass its bound, and yet are no growth.
    if last > most and last > mean:
        return "progressing"
    if mean < table.least_mean:
        return None
    return "regressing" if last < least else "stable"


def _earlier_mean(by_year: list[int], table: TrendTable) -> float:
    earlier = by_year[:-1] if len(by_year) > table.least_years else by_year
    return sum(earlier) / len(earlier)


def danger(rate: float, bounds: tuple[float, float, float], table: DangerTable) -> Danger:
    rounded = float(Decimal(f"{rate:.9f}").quantize(Decimal(10) ** -table.decimals, ROUND_HALF_UP))
    return "low" if rounded <= bounds[1] else "dangerous" if rounded <= bounds[2] else "very_dangerous"


def classify(site: Site, knowledge: Knowledge) -> Classes:
    road, count, table = site.road, len(site.crashes), knowledge.table_3_2
    by_year = [sum(one.crash.date in year for one in site.crashes) for year in road.period.whole_years]
    tendency = trend(by_year, knowledge.table_3_1)
    mean = round(_earlier_mean(by_year, knowledge.table_3_1), 2) if by_year else 0
    named = knowledge.attributes["trend"].codes[tendency] if tendency else say("proof.trend_unknown")
    evidence = [say("proof.trend", years=join(by_year), mean=mean, trend=named)]
    aadt = road.traffic(*site.studied)
    if aadt is None:
        return Classes(None, None, None, by_year, tendency, None, None, [*evidence, say("proof.no_rate")])

    on_element = any(s.method == "elements" and (s.start, s.end) == (site.start, site.end) for s in site.spans)
    length = site.end - site.start if on_element else max(site.studied_m, table.least_length_m)
    graded_rate = crash_rate(count, aadt, length, road.period.years)
    line = table.element if on_element else table.kilometre
    kind = _main_type(site, knowledge)
    # With the road's type unknown, a class is given only when every type would give the same.
    classes = {danger(graded_rate, bounds, table) for name, bounds in line.items() if kind in (name, None)}
    grade = classes.pop() if len(classes) == 1 and count else None
    evidence.append(
        say(
            "proof.danger",
            n=count,
            aadt=round(aadt),
            km=length / 1000,
            years=round(road.period.years, 2),
            rate=number(graded_rate, 2),
            line=say("proof.line_element" if on_element else "proof.line_kilometre"),
            bounds=join(line[kind][1:], " / ") if kind else say("proof.type_unknown"),
            danger=knowledge.attributes["danger"].codes[grade] if grade else "—",
        )
    )
    priority = knowledge.site_priorities.priority[grade][tendency] if grade and tendency else None
    rate = crash_rate(count, aadt, site.studied_m, road.period.years)
    return Classes(aadt, rate, graded_rate, by_year, tendency, grade, priority, evidence)


def _main_type(site: Site, knowledge: Knowledge) -> str | None:
    metres: Counter[str] = Counter()
    for segment in site.road.profile.over(*site.studied):
        if kind := road_type(segment.facts, knowledge):
            metres[kind] += min(segment.end, site.studied[1]) - max(segment.start, site.studied[0])
    return commonest(metres) or None
