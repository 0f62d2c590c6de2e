"""Which sites are new, persisting or gone between two results."""

from collections import defaultdict
from typing import NamedTuple

from blackspot.common.spelling import road_key
from blackspot.results import Plan, PlannedSite
from blackspot.results.evaluation import SiteChange
from blackspot.results.notices import Notices

_STATUSES = ("new", "persisting", "gone")


class _Match(NamedTuple):
    """Sites of the two results that lie on the same stretch."""

    old: list[PlannedSite]
    new: list[PlannedSite]


def site_changes(earlier: Plan, later: Plan, notices: Notices) -> list[SiteChange]:
    """Sites are matched by road and address. Those that have split or merged make one line."""
    if later.period.end < earlier.period.end:
        notices.warn("results_reversed")
    elif later.period.start <= earlier.period.end:
        notices.warn("results_overlap", start=later.period.start, end=earlier.period.end)
    roads = defaultdict[str, list[tuple[PlannedSite, bool]]](list)
    for plan, is_new in ((earlier, False), (later, True)):
        for site in plan.sites:
            roads[road_key(site.road)].append((site, is_new))
    changes = [_change(*match) for key in sorted(roads) for match in _matches(roads[key])]
    return sorted(changes, key=lambda change: _STATUSES.index(change.status))


def _matches(sites: list[tuple[PlannedSite, bool]]) -> list[_Match]:
    """Along one road. A site joins the last match when it meets one of that match's sites of the other result."""
    matches: list[_Match] = []
    for site, is_new in sorted(sites, key=lambda entry: entry[0].range):
        last = matches[-1] if matches else _Match([], [])
        if not any(other.range.meets(site.range) for other in (last.old if is_new else last.new)):
            last = _Match([], [])
            matches.append(last)
        (last.new if is_new else last.old).append(site)
    return matches


def _change(old: list[PlannedSite], new: list[PlannedSite]) -> SiteChange:
    return SiteChange(
        status="gone" if not new else "persisting" if old else "new",
        road=(new or old)[0].road,
        start=str(min(site.range.start for site in old + new)),
        end=str(max(site.range.end for site in old + new)),
        earlier=[site.id for site in old],
        later=[site.id for site in new],
        crashes_earlier=sum(site.crashes for site in old) if old else None,
        crashes_later=sum(site.crashes for site in new) if new else None,
    )
