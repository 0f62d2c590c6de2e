"""Which sites are new, persisting or gone between two results."""

from collections import defaultdict

from blackspot.common.spelling import road_key
from blackspot.model.records import Address
from blackspot.results import Plan, PlannedSite
from blackspot.results.evaluation import SiteChange
from blackspot.results.notices import Notices

_STATUSES = ("new", "persisting", "gone")


def meet(site: PlannedSite, start: Address, end: Address) -> bool:
    """Whether they share some length. A point counts where it touches."""
    low, high = max(site.range.start, start), min(site.range.end, end)
    return low < high or (low == high and (site.start == site.end or start == end))


def site_changes(earlier: Plan, later: Plan, notices: Notices) -> list[SiteChange]:
    """Sites are matched by road and address. Those that have split or merged make one line."""
    if later.period.end < earlier.period.end:
        notices.warn("results_reversed")
    elif later.period.start <= earlier.period.end:
        notices.warn("results_overlap", start=later.period.start, end=earlier.period.end)
    roads = defaultdict(list)
    for when, plan in enumerate((earlier, later)):
        for site in plan.sites:
            roads[road_key(site.road)].append((*site.range, when, site))
    groups: list[tuple[Address, Address, tuple[list[PlannedSite], list[PlannedSite]]]] = []
    for key in sorted(roads):
        first = len(groups)
        for start, end, when, site in sorted(roads[key], key=lambda entry: entry[:3]):
            if len(groups) > first and any(meet(other, start, end) for other in groups[-1][2][1 - when]):
                groups[-1] = groups[-1][0], max(groups[-1][1], end), groups[-1][2]
            else:
                groups.append((start, end, ([], [])))
            groups[-1][2][when].append(site)
    changes = [
        SiteChange(
            status="gone" if not new else "persisting" if old else "new",
            road=(new or old)[0].road,
            start=str(start),
            end=str(end),
            earlier=[site.id for site in old],
            later=[site.id for site in new],
            crashes_earlier=sum(site.crashes for site in old) if old else None,
            crashes_later=sum(site.crashes for site in new) if new else None,
        )
        for start, end, (old, new) in groups
    ]
    return sorted(changes, key=lambda change: _STATUSES.index(change.status))
