"""Sites as the law defines them (196-FZ, art. 2)."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterator

from blackspot.detect.span import Span
from blackspot.knowledge.tables import Statute
from blackspot.locate.road import Located, Road
from blackspot.texts import say


def statutory(road: Road, statute: Statute) -> Iterator[Span]:
    """A crash known only to the kilometre counts when its whole kilometre fits within the distance."""
    for (year, inside, kind), crashes in _groups(road.crashes).items():
        if edition := statute.edition(year):
            least = edition.one_type if kind else edition.any_type
            for window in _windows(crashes, edition.inside_m if inside else edition.outside_m, least):
                yield _span(road, window, year, kind, least)
    for run in road.runs:
        if run.kind == "junction":
            there = [crash for crash in road.between(*run.interval) if crash.precise]
            for (year, _, kind), crashes in _groups(there).items():
                edition = statute.edition(year)
                if edition and len(crashes) >= (least := edition.one_type if kind else edition.any_type):
                    yield _span(road, crashes, year, kind, least)


def _groups(crashes: list[Located]) -> dict[tuple[int, bool, str], list[Located]]:
    """By year, settlement and type. The empty type holds all types together."""
    groups = defaultdict(list)
    for one in crashes:
        for kind in dict.fromkeys(("", one.crash.legal_type)):
            groups[one.crash.date.year, one.settlement, kind].append(one)
    return groups


def _windows(crashes: list[Located], reach_m: int, least: int) -> Iterator[list[Located]]:
    if len(crashes) < least:
        return
    ordered = sorted(crashes, key=lambda crash: crash.low)
    lows = [crash.low for crash in ordered]
    for start in dict.fromkeys(lows):
        near = ordered[bisect_left(lows, start) : bisect_right(lows, start + reach_m)]
        window = [crash for crash in near if crash.high <= start + reach_m]
        if len(window) >= least:
            yield window


def _span(road: Road, crashes: list[Located], year: int, kind: str, least: int) -> Span:
    start, end = min(crash.low for crash in crashes), max(crash.high for crash in crashes)
    closed = any(crash.precise and crash.high == end for crash in crashes)
    key = "proof.statutory_one_type" if kind else "proof.statutory_any_type"
    values = {"type": say(f"common.type_{crashes[0].crash.type}")} if kind else {}
    evidence = say(key, span=road.chainage.span((start, end)), n=len(crashes), year=year, least=least, **values)
    return Span(start, end, closed, "statutory", evidence)
