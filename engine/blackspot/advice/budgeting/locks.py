"""Sites that a planner locks into or out of a programme.

A lock names a site by its id or by an address, ``road@12+300``, and must then fit. One that names a stretch,
``road@12+000–13+500``, or a point on the ground, ``name@56.83,60.56``, follows its site as new data moves it, and
lapses when the site is gone. The workbench writes those.
"""

import re
from typing import NamedTuple

from blackspot.advice.budgeting.menu import Menu, Offer
from blackspot.common.errors import InputError
from blackspot.common.options import Options
from blackspot.common.spelling import road_key
from blackspot.common.texts import join, listed, say
from blackspot.model.records import Address, AddressRange
from blackspot.network.locate.coordinates import apart_m
from blackspot.results import FoundSite

_AT = re.compile(r"(.+?) *@ *(\d+\+\d+)(?: *[-–] *(\d+\+\d+))?")
_ON_GROUND = re.compile(r".*@ *(-?\d+\.\d+), *(-?\d+\.\d+)")
_SLACK_M = 50  # a street site's point moves a little with each new crash


class Locks(NamedTuple):
    """For each locked site, the packages of which it must get one: none, when it is locked out."""

    allowed: dict[str, list[Offer]]
    lapsed: list[str]


def locks(menus: list[Menu], options: Options) -> Locks:
    found = Locks({}, [])
    for funded, written in [*((True, one) for one in options.lock_in), *((False, one) for one in options.lock_out)]:
        try:
            menu, offers = _locked_in(written, menus) if funded else (_site(written, menus), [])
            if found.allowed.setdefault(menu.site, offers) != offers:
                raise InputError(say("programme.locked_twice", site=menu.site))
        except InputError:
            if not _follows(written):
                raise
            found.lapsed.append(written)
    return found


def lock_on(site: FoundSite) -> str:
    """A lock that will follow this site."""
    if site.street is not None and site.name and site.latitude is not None:
        return f"{site.name['ru']}@{site.latitude:.5f},{site.longitude:.5f}"
    return f"{site.road}@{site.range}"


def _follows(written: str) -> bool:
    return bool(_ON_GROUND.fullmatch(written) or ((found := _AT.fullmatch(written)) and found[3]))


def _locked_in(written: str, menus: list[Menu]) -> tuple[Menu, list[Offer]]:
    name, _, package = (written, "", "") if find(written, menus) else written.rpartition("=")
    menu = _site(name.strip() or written, menus)
    offers = [one for one in menu.offers if not package or one.name.casefold() == package.strip().casefold()]
    if not offers:
        known = join(one.name for one in menu.offers) if menu.offers else "—"
        raise InputError(say("programme.no_such_package", lock=written, known=known))
    return menu, offers


def find(name: str, menus: list[Menu]) -> Menu | None:
    if named := [menu for menu in menus if menu.site == name] or [m for m in menus if m.site.lower() == name.lower()]:
        return named[0]
    planned = [(menu.found, menu) for menu in menus if menu.found]
    if found := _ON_GROUND.fullmatch(name):
        fits = [(_nearness(site, (float(found[1]), float(found[2]))), site.range.start, menu) for site, menu in planned]
    elif found := _AT.fullmatch(name):
        stretch = AddressRange(Address.parse(found[2]), Address.parse(found[3] or found[2]))
        on_road = ((site, menu) for site, menu in planned if road_key(site.road) == road_key(found[1]))
        fits = [(_shared_m(site, stretch), site.range.start, menu) for site, menu in on_road]
    else:
        return None
    best = max(fits, key=lambda fit: fit[:2], default=None)
    return best[2] if best and best[0] >= 0 else None


def _shared_m(site: FoundSite, stretch: AddressRange) -> float:
    """Negative when they are apart, or when two lengths only touch."""
    low, high = max(site.range.start, stretch.start), min(site.range.end, stretch.end)
    is_point = site.start == site.end or stretch.start == stretch.end
    return max(high.measure - low.measure, 0) if low < high or (low == high and is_point) else -1


def _nearness(site: FoundSite, point: tuple[float, float]) -> float:
    """From 1 at a street site's own point, to 0 just beyond its ends."""
    if site.street is None or site.latitude is None or site.longitude is None:
        return -1
    return 1 - apart_m((site.latitude, site.longitude), point) / (site.length_m / 2 + _SLACK_M)


def _site(name: str, menus: list[Menu]) -> Menu:
    if menu := find(name, menus):
        return menu
    raise InputError(say("programme.no_such_lock", site=name, known=listed([menu.site for menu in menus], 12, ", ")))
