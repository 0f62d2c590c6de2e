"""Capacity and load (textbook, 4.3), and the speed of the flow (4.2)."""

from blackspot.advice.diagnose.lookup import interpolated, number_of
from blackspot.advice.diagnose.speeds import safe_speed
from blackspot.common.texts import number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.grading import Points
from blackspot.reason.facts import Fact, Facts, derived, value_of

_NARROW = ("two_lane", "three_lane")


def capacity(facts: Facts, knowledge: Knowledge) -> Fact | None:
    """Vehicles an hour, both ways: formulas 4.23, 4.24 and 4.26, unless 4.28 or 4.29 gives less."""
    table, layout, lanes = knowledge.capacity, value_of(facts, "layout"), int(number_of(facts, "lanes", 0))
    if layout in _NARROW and lanes != 1:
        most = table.most[str(layout)]
    elif layout and lanes >= 4:
        most = 2 * (table.most["right"] + table.most["left"]) + (lanes - 4) * table.most["middle"]
    else:
        return None
    share = table.constant + sum(
        factor * min(max(number_of(facts, name, high if factor > 0 else low), low), high)
        for name, (factor, low, high) in table.terms.items()
    )
    share *= number_of(facts, "capacity_factor", 1)
    equivalent = number_of(facts, "car_equivalent", 1)
    limits = [
        (most * share / equivalent, say("assess.capacity_general", most=most, share=number(share, 3), cars=equivalent))
    ]
    for formula, neck in (("4.28", table.bridge), ("4.29", table.settlement)) if layout == "two_lane" else ():
        x, y = number_of(facts, neck.x, -1), number_of(facts, neck.y, -1)
        if all(low <= value <= high for value, (low, high) in zip((x, y), neck.ranges, strict=True)):
            each = sum(factor * term for factor, term in zip(neck.factors, (1, x, y, x * y), strict=True))
            limits.append(
                (each * neck.lanes * number_of(facts, "capacity_factor", 1), say("assess.by_formula", formula=formula))
            )
    value, detail = min(limits, key=lambda limit: limit[0])
    used = ("layout", *table.terms, "capacity_factor", "car_equivalent")
    return derived(
        "capacity", float(round(value)), (facts[name] for name in used if name in facts), table.source, detail
    )


def load(facts: Facts, room: Fact | None) -> Fact | None:
    """The user's own figure, or the peak hour over the capacity."""
    if "load" in facts or not room or "peak_hour" not in facts:
        return facts.get("load")
    return derived("load", facts["peak_hour"].number / max(room.number, 1), [facts["peak_hour"], room])


def _in_two(rows: dict[int, Points], first: float, second: float) -> float:
    return interpolated([(key, interpolated(points, second)) for key, points in rows.items()], first)


def flow_speed(facts: Facts, knowledge: Knowledge) -> Fact | None:
    """Formula 4.12, for two-lane roads within its range of loads. It stays within the limit and the safe speed."""
    table, loaded = knowledge.speeds.flow, load(facts, capacity(facts, knowledge))
    if value_of(facts, "layout") != "two_lane" or not (loaded and "cars_pct" in facts and "peak_hour" in facts):
        return None
    if not table.loads[0] < loaded.number < table.loads[1]:
        return None
    cars = facts["cars_pct"].number
    grade = number_of(facts, "steepness_permille", 0)
    marking = table.marking[str(value_of(facts, "marking") or "none")]
    weather = number_of(facts, "weather_factor", sum(share * factor for share, factor in table.weather))
    road = interpolated(table.by_grade, grade) * interpolated(table.by_cars, cars)
    road *= interpolated(marking.by_width, facts["carriageway_m"].number) if "carriageway_m" in facts else 1
    slowing = interpolated(table.slowing, cars) * interpolated(
        table.slowing_by_radius, number_of(facts, "curve_radius_m", 1e6)
    )
    if grade >= min(min(points)[0] for points in table.slowing_by_climb.values()):
        slowing *= _in_two(table.slowing_by_climb, number_of(facts, "grade_length_m", 0), grade)
    speed = weather * road * table.free_kmh - slowing * marking.slowing * facts["peak_hour"].number
    figures = {"weather": weather, "road": road, "slowing": slowing, "marking": marking.slowing, "free": table.free_kmh}
    detail = say("assess.flow_formula", traffic=number(facts["peak_hour"].number), **figures)
    safe = safe_speed(facts, knowledge)
    speed = min(speed, number_of(facts, "speed_limit_kmh", speed), safe.number if safe else speed)
    if speed <= 0:
        return None
    return derived("flow_speed_kmh", speed, [facts["cars_pct"], facts["peak_hour"]], table.source, detail)


def fast_speed(facts: Facts, knowledge: Knowledge) -> float:
    """Formula 4.15, where formula 4.12 holds."""
    table, cars = knowledge.speeds.flow, facts["cars_pct"].number
    free = interpolated(knowledge.speeds.single.by_grade, number_of(facts, "steepness_permille", 0)) * table.free_kmh
    slowing = interpolated(table.fast_slowing, cars) * facts["peak_hour"].number
    return min(free * interpolated(table.fast_by_cars, cars) - slowing, number_of(facts, "max_speed_kmh", free))


def light_flow_speed(facts: Facts, knowledge: Knowledge) -> float | None:
    """Formula 4.18 without its lost term for traffic. On a multilane road it is that of the right lane."""
    table, most = knowledge.speeds.flow, number_of(facts, "max_speed_kmh", 0)
    if value_of(facts, "layout") in ("undivided", "divided") and most:
        return most - interpolated(table.spread_right_lane, most)
    if value_of(facts, "layout") in _NARROW and most and "lorries_pct" in facts:
        return most - _in_two(table.spread_two_lane, most, facts["lorries_pct"].number)
    return None
