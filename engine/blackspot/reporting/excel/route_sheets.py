"""The workbook's routes and checks. A route is valued kilometre by kilometre, so its figures are not formulas."""

from collections.abc import Iterator

from blackspot.reporting.content import route_parts
from blackspot.reporting.content.route_lines import RouteLine
from blackspot.reporting.content.story import Story
from blackspot.reporting.excel.sheet_writer import Field, Live, Row, Sheet
from blackspot.reporting.voice import NONE

_ROUTES = [
    Field("route", 10, "code"),
    Field("road", 32),
    Field("stretches", 21),
    Field("work", 36),
    Field("length", 10, "whole"),
    Field("unit_cost", 12, "price"),
    Field("cost", 14, "money"),
    Field("deaths_a_year", 12, "ratio"),
    Field("cautious_npv", 14, "money"),
    Field("year", 7, "whole"),
    Field("funded_cost", 14, "money"),
    Field("outcome", 28),
    Field("grounds", 50),
]
_CHECKS = [
    Field("road", 40),
    *(Field(key, 11, "code") for key in ("start", "end")),
    Field("question", 36),
    Field("hanging", 26),
    Field("cost", 15, "money"),
    Field("settled", 14, "percent"),
]


def route_sheets(story: Story) -> Iterator[Sheet]:
    if story.routes:
        yield Sheet("routes", _ROUTES, [_route(story, one) for one in story.routes.values()], 2, ["funded_cost"])
    if checks := story.programme.checks:
        rows = [
            one.model_dump()
            | {"question": story.words.name(one.attribute), "hanging": ", ".join(one.sites), "cost": one.stake}
            for one in checks
        ]
        yield Sheet("checks", _CHECKS, rows)


def _route(story: Story, line: RouteLine) -> Row:
    route = line.route
    return {
        "route": route.id,
        "road": route.road,
        "stretches": "\n".join(line.stretches),
        "work": route.work,
        "length": line.length_m,
        "unit_cost": route.unit_cost,
        "cost": line.cost,
        "deaths_a_year": line.deaths_a_year,
        "cautious_npv": line.npv,
        "year": line.year,
        "funded_cost": line.cost if line.year else None,
        "outcome": route_parts.outcome(story, line),
        "grounds": "; ".join(route_parts.grounds(story, route)),
    }


def programme_rows(story: Story) -> Iterator[Row]:
    """The funded routes, as rows of the programme's sheet. The method has no figures for them."""
    for line in story.funded_routes:
        route, ranges = line.route, line.ranges
        works = [f"{route.row} {route_parts.work_of(story, line)}", *(line.stretches if ranges[1:] else ())]
        yield {
            "site": route.id,
            "road": route.road,
            "start": str(ranges[0].start),
            "end": str(ranges[-1].end),
            "works": "\n".join(works),
            "year": line.year,
            "cost": Live("", line.cost),
            "mending_cost": Live("", 0),
            "total_cost": line.cost,
            **dict.fromkeys(("npv", "crashes_prevented", "deaths_prevented"), Live("", NONE)),
            "cautious_npv": Live("", line.npv),
            "cautious_crashes_prevented": line.gains.crashes_prevented,
            "cautious_deaths_prevented": line.gains.deaths_prevented,
        }
