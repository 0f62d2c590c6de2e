"""A year's statutory list, set against the year before."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, timedelta

from blackspot.common.errors import InputError
from blackspot.common.options import Year
from blackspot.common.texts import say
from blackspot.explain.recording.site_names import named
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.detect.yearly import of_year, sites_of_year
from blackspot.network.locate.period import Period, missing_months
from blackspot.network.locate.road import Located, Road, total_of
from blackspot.results.statutory import ListedSite, StatutoryList


def years_listed(wanted: Year, period: Period, days: list[date]) -> Period:
    """The list's year, with the year before it when the records reach back so far."""
    years = {day.year for day in days}
    year = wanted if isinstance(wanted, int) else (period.end + timedelta(1)).year - 1
    if wanted == "last" and year not in years:
        year = max(years, default=year)
    elif year not in years:
        raise InputError(say("input.no_such_year", year=str(year), first=min(days), last=max(days)))
    first = year - 1 if year - 1 in years else year
    return Period(date(first, 1, 1), date(year, 12, 31))


def statutory_list(
    roads: list[Road], years: Period, planned: Iterable[Site], days: list[date], knowledge: Knowledge
) -> StatutoryList:
    """The ``roads`` must hold the crashes of those ``years``."""
    year, of_plan = years.end.year, _Along(planned)
    by_key = {road.key: road for road in roads}
    now, before = (_Along(sites_of_year(roads, one, knowledge)) for one in (year, year - 1))

    def compared(site: Site) -> bool:
        """A town's coordinates may be of no use before some year."""
        return date(year - 1, 1, 1) in years and date(year - 1, 1, 1) in site.road.period

    def entry(site: Site, status: str | None) -> ListedSite:
        road = by_key[site.road.key]
        closed = any(span.closed for span in site.spans if span.end == site.end)
        there = road.between(site.start, site.end, closed)
        crashes, earlier = (of_year(there, one) for one in (year, year - 1))
        overlapped = of_plan.meeting(site)
        return ListedSite(
            road=road.name,
            start=str(road.chainage.address(site.start)),
            end=str(road.chainage.address(site.end)),
            name=site.name,
            owner=road.owner,
            label="; ".join(filter(None, (one.label for one in overlapped))) or None,
            settlement=2 * sum(one.settlement for one in site.crashes) > len(site.crashes),
            crashes=len(crashes),
            by_type=_by_type(crashes),
            killed=total_of([one.crash.killed for one in crashes]),
            injured=total_of([one.crash.injured for one in crashes]),
            crashes_before=len(earlier) if compared(site) else None,
            status=status if compared(site) else None,
            sites=[one.id for one in overlapped],
        )

    statuses = {site: "persisting" if before.meeting(site) else "new" for site in now.sites}
    statuses |= {site: "gone" for site in before.sites if compared(site) and not now.meeting(site)}
    short = [site for site in sites_of_year(roads, year, knowledge, short_by=1) if not now.meeting(site)]
    missing = missing_months(years, days, knowledge.settings.detection.missing_month_mean)
    edition = knowledge.statute.edition(year)
    return StatutoryList(
        year=year,
        thresholds=edition.model_dump(exclude={"from_year"}) if edition else {},
        sites=list(map(entry, named(list(statuses), knowledge), statuses.values())),
        near_misses=[entry(site, None) for site in named(short, knowledge)],
        missing_months=[f"{its_year}-{month:02d}" for its_year, month in missing],
    )


def _by_type(crashes: list[Located]) -> dict[str, int]:
    counts = Counter(one.crash.type or "other" for one in crashes)
    return dict(sorted(counts.items(), key=lambda pair: (-pair[1], pair[0])))


class _Along:
    """Sites by their road."""

    def __init__(self, sites: Iterable[Site]) -> None:
        self.sites, self._by_road = list(sites), defaultdict[str, list[Site]](list)
        for site in self.sites:
            self._by_road[site.road.key].append(site)

    def meeting(self, site: Site) -> list[Site]:
        """Those that share a point with it. A kilometre's end belongs to the next kilometre."""
        return [one for one in self._by_road[site.road.key] if _reaches(one, site) and _reaches(site, one)]


def _reaches(site: Site, other: Site) -> bool:
    return site.end > other.start or any(span.closed and span.end == other.start for span in site.spans)
