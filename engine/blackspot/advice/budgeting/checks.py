"""The questions that a programme hangs on: one for a stretch of road, and not one at every site."""

from collections import defaultdict
from collections.abc import Iterator

from blackspot.results.programme import RoadCheck, Work


def checks_of(works: list[Work], together_m: int) -> list[RoadCheck]:
    """The most money first. Works of one road that hang on the same unknown, and lie near, share a question."""
    funded = [work for work in works if work.package and work.stretches]
    hanging = defaultdict[tuple[str, str], list[Work]](list)
    for work in funded:
        for attribute in work.assumes:
            hanging[work.road, attribute].append(work)
    groups = [(attribute, group) for (_, attribute), some in hanging.items() for group in _near(some, together_m)]
    groups.sort(key=lambda pair: -_cost(pair[1]))
    total, settled = _cost(funded), _cost([work for work in funded if not work.assumes])
    open_questions = {id(work): len(work.assumes) for work in funded}
    checks = []
    for attribute, group in groups:
        for work in group:
            open_questions[id(work)] -= 1
            if not open_questions[id(work)]:
                settled += work.cost
        checks.append(
            RoadCheck(
                road=group[0].road,
                start=str(group[0].ranges[0].start),
                end=str(max(work.ranges[-1].end for work in group)),
                attribute=attribute,
                stake=round(_cost(group), 2),
                sites=list(dict.fromkeys(work.site for work in group)),
                settled=round(settled / total, 4) if total else 1.0,
            )
        )
    return checks


def _cost(works: list[Work]) -> float:
    return sum(work.cost for work in works)


def _near(works: list[Work], together_m: int) -> Iterator[list[Work]]:
    """In groups along the road, parted wherever a gap is longer than ``together_m``."""
    group: list[Work] = []
    reached = 0
    for work in sorted(works, key=lambda work: work.ranges):
        if group and work.ranges[0].start.measure > reached + together_m:
            yield group
            group = []
        group.append(work)
        reached = max(reached, work.ranges[-1].end.measure)
    yield group
