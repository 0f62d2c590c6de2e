"""Sites that a planner locks into or out of a programme.

A lock names a site by its id or by an address, ``road@12+300``, and must then fit. One that names a stretch,
``road@12+000–13+500``, or a point on the ground, ``name@56.83,60.56``, follows its site as new data moves it, and
lapses when the site is gone. The workbench writes those. A lock in may add a package and a year, as in ``S3=P2:2``.
A route is named by its id too, or by a stretch and its measure: ``road@12+000–19+000/centre_rumble``.
"""

import re
from collections import defaultdict
from collections.abc import Iterator
from typing import Literal, NamedTuple

from blackspot.advice.budgeting.menu import Menu, Offer
from blackspot.common.errors import InputError
from blackspot.common.options import STATUTORY, Options
from blackspot.common.spelling import road_key
from blackspot.common.texts import Text, called, join, listed, say
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Address, AddressRange
from blackspot.network.locate.coordinates import apart_m
from blackspot.results import FoundSite
from blackspot.results.programme import Locked
from blackspot.results.routes import Route

_AT = re.compile(r"(.+?) *@ *(\d+\+\d+)(?: *[-–] *(\d+\+\d+))?")
_ALONG = re.compile(r"(.+?) *@ *(\d+\+\d+) *[-–] *(\d+\+\d+) */ *([\w.]+)")
_ON_GROUND = re.compile(r".*@ *(-?\d+\.\d+), *(-?\d+\.\d+)")
_YEAR = re.compile(r"(.+?) *: *(\d{1,2})")
_SLACK_M = 50  # a street site's point moves a little with each new crash


class Lock(NamedTuple):
    """A site must get one of the ``offers``: none, when it is locked out. With no ``year``, it is built first."""

    offers: list[Offer]
    year: int | None = None
    statutory: bool = False

    @property
    def kind(self) -> Literal["in", "out", "statutory"]:
        if self.statutory:
            return "statutory"
        return "in" if self.offers else "out"


class Locks(NamedTuple):
    by_site: dict[str, Lock]
    lapsed: list[str]


class _Claim(NamedTuple):
    """A site's offer to build at a statutory place. The greatest claim wins."""

    locked: bool
    value: float
    site: str


class _Fit(NamedTuple):
    """How well a lock's place fits a menu's: not at all when ``score`` is negative."""

    score: float
    start: Address
    menu: Menu


def locks(menus: list[Menu], options: Options) -> Locks:
    """Those of the ``options``, each with the site that it names. A lock that follows a site which is gone lapses."""
    found = Locks({}, [])
    named_in = [one for one in options.lock_in if one.lower() != STATUTORY]
    for funded, written in [*((True, one) for one in named_in), *((False, one) for one in options.lock_out)]:
        name, package, year = parts_of(written, menus) if funded else (written, None, None)
        if year is not None and not 1 <= year <= len(options.budget):
            raise InputError(say("programme.no_such_year", lock=written, years=len(options.budget)))
        try:
            menu = _site(name, menus)
            lock = Lock(_offers(menu, package, written) if funded else [], year)
            if found.by_site.setdefault(menu.site, lock) != lock:
                raise InputError(say("programme.locked_twice", site=menu.site))
        except InputError:
            if not _follows(name):
                raise
            found.lapsed.append(written)
    if named_in != options.lock_in:
        _lock_statutory(menus, found.by_site, options)
    return found


def _lock_statutory(menus: list[Menu], by_site: dict[str, Lock], options: Options) -> None:
    """Each place goes to one of the sites that it lies on, and that site must build there. Other locks stand."""
    allowed = {menu.site: by_site.get(menu.site, Lock(menu.offers)).offers for menu in menus}
    claims = defaultdict[int, list[_Claim]](list)
    for site, offers in allowed.items():
        for offer in offers:
            for place in offer.serves:
                claims[place].append(_Claim(site in by_site, offer.value(options), site))
    due = defaultdict[str, set[int]](set)
    for place, rivals in claims.items():
        due[max(rivals).site].add(place)
    for site, places in due.items():
        most = max(len(places & one.serves) for one in allowed[site])
        offers = [one for one in allowed[site] if len(places & one.serves) == most]
        by_site[site] = by_site.get(site, Lock([], statutory=True))._replace(offers=offers)


def as_stored(by_site: dict[str, Lock], menus: list[Menu]) -> list[Locked]:
    stored = []
    for menu in menus:
        if lock := by_site.get(menu.site):
            fixed = lock.offers[0].name if len(lock.offers) == 1 < len(menu.offers) else None
            stored.append(Locked(site=menu.site, kind=lock.kind, package=fixed, year=lock.year))
    return stored


def lock_on(site: FoundSite | Route) -> str:
    """A lock that will follow this site or route."""
    if isinstance(site, Route):
        return f"{site.road}@{site.range}/{site.measure}"
    if site.street is not None and site.name and site.latitude is not None:
        return f"{site.name['ru']}@{site.latitude:.5f},{site.longitude:.5f}"
    return f"{site.road}@{site.range}"


def described(lock: str) -> Text:
    """For a message. A page names the measure of a route."""
    told = lock.replace("@", ", ")
    where, _, measure = told.rpartition("/")
    known = load_knowledge().measures.get(measure)
    return called(told, join([where, known.name])) if known else join([told])


def _follows(written: str) -> bool:
    """Whether it names a stretch or a point on the ground, and not an id or an address."""
    if found := _AT.fullmatch(written):
        return found[3] is not None
    return bool(_ON_GROUND.fullmatch(written) or _ALONG.fullmatch(written))


def parts_of(written: str, menus: list[Menu]) -> tuple[str, str | None, int | None]:
    """A lock's site, package and year. A site's own name may hold a colon or an equals sign."""
    year = None
    if not find(written, menus) and (found := _YEAR.fullmatch(written)):
        written, year = found[1], int(found[2])
    name, _, package = (written, "", "") if find(written, menus) else written.rpartition("=")
    return (name.strip(), package.strip() or None, year) if name.strip() else (written, None, year)


def _offers(menu: Menu, package: str | None, written: str) -> list[Offer]:
    if offers := [one for one in menu.offers if not package or one.name.casefold() == package.casefold()]:
        return offers
    known = join(one.name for one in menu.offers) if menu.offers else "—"
    raise InputError(say("programme.no_such_package", lock=written, known=known))


def find(name: str, menus: list[Menu]) -> Menu | None:
    """By its id, or else the one that best fits the place named; of equals, the furthest along the road."""
    if named := [menu for menu in menus if menu.site == name] or [m for m in menus if m.site.lower() == name.lower()]:
        return named[0]
    best = max(_fits(name, menus), key=lambda fit: (fit.score, fit.start), default=None)
    return best.menu if best and best.score >= 0 else None


def _fits(name: str, menus: list[Menu]) -> Iterator[_Fit]:
    sites = [(menu.found, menu) for menu in menus if menu.found]
    if found := _ON_GROUND.fullmatch(name):
        point = float(found[1]), float(found[2])
        for site, menu in sites:
            yield _Fit(_nearness(site, point), site.range.start, menu)
    elif found := _ALONG.fullmatch(name):
        road, start, end, measure = found.groups()
        stretch = AddressRange(Address.parse(start), Address.parse(end))
        for menu in menus:
            if (route := menu.route) and road_key(route.road) == road_key(road) and route.measure == measure:
                yield _Fit(_shared_m(route, stretch), route.range.start, menu)
    elif found := _AT.fullmatch(name):
        road, start, end = found.groups()
        stretch = AddressRange(Address.parse(start), Address.parse(end or start))
        for site, menu in sites:
            if road_key(site.road) == road_key(road):
                yield _Fit(_shared_m(site, stretch), site.range.start, menu)


def _shared_m(site: FoundSite | Route, stretch: AddressRange) -> float:
    """Negative when they are apart, or when two lengths only touch."""
    low, high = max(site.range.start, stretch.start), min(site.range.end, stretch.end)
    return max(high.measure - low.measure, 0) if site.range.meets(stretch) else -1


def _nearness(site: FoundSite, point: tuple[float, float]) -> float:
    """From 1 at a street site's own point, to 0 just beyond its ends."""
    if site.street is None or site.latitude is None or site.longitude is None:
        return -1
    return 1 - apart_m((site.latitude, site.longitude), point) / (site.length_m / 2 + _SLACK_M)


def _site(name: str, menus: list[Menu]) -> Menu:
    if menu := find(name, menus):
        return menu
    raise InputError(say("programme.no_such_lock", site=name, known=listed([menu.site for menu in menus], 12, ", ")))
