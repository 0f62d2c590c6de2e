"""One site, worked out alone so that an answer shows at once."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

from blackspot import results
from blackspot.advice.economics.treatment import Treatment
from blackspot.advice.propose.work import Work
from blackspot.common.spelling import road_key
from blackspot.common.texts import Text, join, money, say
from blackspot.model.records import Address, AddressRange, Point
from blackspot.network.geography.anchoring import on_axis, street_meant
from blackspot.network.geography.names import Names
from blackspot.network.locate.chainage import KM


def middle(plan: results.Plan, site: results.PlannedSite) -> str:
    """An address that names the site, though new facts may move its ends and its id."""
    strip = plan.drawings.sites[site.id]
    return str(strip.address(sum(strip.interval(site.range)) // 2))


@dataclass(frozen=True)
class Trial:
    """A package that a user ticked. It has figures only when its measures can stand together."""

    problems: list[Text]
    figures: results.Package | None = None


@dataclass(frozen=True)
class SiteView:
    """``plan`` holds this site and no other."""

    plan: results.Plan
    treatment: Treatment

    @property
    def site(self) -> results.PlannedSite:
        return self.plan.sites[0]

    @property
    def middle(self) -> str:
        return middle(self.plan, self.site)

    def points(self, stretch: AddressRange) -> tuple[Point, Point] | None:
        """The ends of a stretch on the ground, in a street."""
        return self.plan.drawings.sites[self.site.id].points_of(stretch)

    def is_on(self, written: str, points: tuple[Point, Point] | None) -> bool:
        """Whether an entry is on this road. A street may have had another name when the entry was made."""
        road, streets = self.treatment.site.road, self.treatment.knowledge.streets
        if points and road.street and road.axis and road_key(written) != road.key:
            axes = {road.key: road.axis}
            return bool(street_meant(written, points, [road.street], axes, Names(streets), streets.placing))
        return road_key(written) == road.key

    def today(self, start: str, end: str, points: tuple[Point, Point] | None) -> AddressRange:
        """The addresses that an entry on this road has now."""
        road, stretch = self.treatment.site.road, AddressRange(Address.parse(start), Address.parse(end))
        return on_axis(road.axis, points)[0] if points and road.street and road.axis else stretch

    def holds(self, stretch: AddressRange) -> bool:
        """Whether a stretch of this road touches what is drawn of the site."""
        low, high = self._window
        return self._position(stretch.start) <= high and low <= self._position(stretch.end)

    def near(self, stretch: AddressRange) -> bool:
        """Whether it also ends within a kilometre of the drawing, as a mistyped one would not."""
        low, high = self._window
        start, end = map(self._position, stretch)
        return self.holds(stretch) and low - KM <= start and end <= high + KM

    @property
    def _window(self) -> tuple[int, int]:
        return self.plan.drawings.sites[self.site.id].window

    def _position(self, address: Address) -> int:
        return self.treatment.site.road.chainage.position(address)

    def trial(self, names: list[str]) -> Trial:
        treatment, finder = self.treatment, self.treatment.finder
        chosen = tuple(one for one in treatment.usable if one.measure.id in names)
        if not chosen:
            return Trial([])

        def named(work: Work) -> Text:
            return join([work.measure.row, work.measure.name], " ")

        problems = [
            say(f"web.conflict_{why}", first=named(first), second=named(second))
            for first, second in combinations(chosen, 2)
            if (why := finder.conflict(first, second))
        ]
        problems += [
            say("web.needs", first=named(work), second=join(map(named, able), "; "))
            for work in chosen
            for able in finder.needs(work)
            if set(able).isdisjoint(chosen)
        ]
        return Trial(problems) if problems else Trial([], treatment.described(chosen))


def what_changed(before: SiteView, after: SiteView | None) -> list[Text]:
    if after is None:
        return [say("web.site_gone")]
    old, new = before.site, after.site
    news = [say("web.site_moved", start=new.start, end=new.end)] if old.range != new.range else []
    news += _come_and_gone("deficiencies", *({one.code: one.name for one in site.deficiencies} for site in (old, new)))
    news += _come_and_gone("measures", *({one.id: one.name for one in site.measures} for site in (old, new)))
    was, now = (site.package(site.recommended) for site in (old, new))
    npv, earlier = (one.on(after.plan.basis).npv if one else 0 for one in (now, was))
    if now and (not was or (was.measures, earlier) != (now.measures, npv)):
        news.append(say("web.package_now", cost=money(now.cost), npv=money(npv), was=money(earlier)))
    elif was and not now:
        news.append(say("terminal.nothing_pays"))
    return news or [say("web.nothing_changed")]


def _come_and_gone(kind: str, had: dict[str, Text], has: dict[str, Text]) -> Iterator[Text]:
    for change, these, others in (("new", has, had), ("gone", had, has)):
        if names := [name for code, name in these.items() if code not in others]:
            yield say(f"web.{kind}_{change}", names=join(names, "; "))
