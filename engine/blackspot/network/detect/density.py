"""Quiet roads: crashes a year per kilometre against table 2.2 (2.7)."""

from collections.abc import Iterator

from blackspot.common.texts import number, say
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.tables import band
from blackspot.network.detect.span import Span, at_least
from blackspot.network.locate.road import Kilometre, Road


def density(road: Road, kilometres: list[Kilometre], aadt_at_most: float, knowledge: Knowledge) -> Iterator[Span]:
    """Sites among the kilometres of which some part carries no more than ``aadt_at_most``."""
    runs: list[list[Kilometre]] = []
    for km in kilometres:
        if not any(float(aadt) <= aadt_at_most for aadt in road.profile.shares("aadt", km.start, km.end)):
            continue
        if runs and runs[-1][-1].end == km.start and _in_settlement(runs[-1][-1]) == _in_settlement(km):
            runs[-1].append(km)
        else:
            runs.append([km])
    for run in runs:
        while not (span := _site(road, run, aadt_at_most, knowledge)) and len(run) > 1:
            # Drop the end with fewer crashes, or the longer of equal ends, and test it on its own.
            dropped = run.pop(min((0, -1), key=lambda end: (len(run[end].crashes), -run[end].length_m)))
            if alone := _site(road, [dropped], aadt_at_most, knowledge):
                yield alone
        if span:
            yield span


def _in_settlement(km: Kilometre) -> bool:
    return 2 * sum(crash.settlement for crash in km.crashes) > len(km.crashes)


def _site(road: Road, run: list[Kilometre], aadt_at_most: float, knowledge: Knowledge) -> Span | None:
    start, end, crashes = run[0].start, run[-1].end, sum(len(km.crashes) for km in run)
    aadt = min(road.traffic(start, end) or 0, aadt_at_most)
    row = band(knowledge.table_2_2.rows, aadt) or knowledge.table_2_2.rows[-1]
    least = row.inside if _in_settlement(run[0]) else row.outside
    per_km_year = crashes / (road.period.years * (end - start) / 1000)  # formula 2.3
    if crashes < knowledge.table_2_2.least_crashes or not at_least(per_km_year, least):
        return None
    evidence = say(
        "proof.density",
        span=road.chainage.span((start, end)),
        n=crashes,
        years=round(road.period.years, 2),
        km=(end - start) / 1000,
        density=number(per_km_year, 2),
        least=least,
        aadt=round(aadt),
    )
    return Span(start, end, False, "density", evidence)
