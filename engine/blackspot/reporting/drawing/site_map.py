"""Maps as pictures, for paper: all the sites on their roads, and one site close up."""

import math
from collections.abc import Container, Iterable, Mapping, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from blackspot.common.texts import Text
from blackspot.model.axis import projected
from blackspot.model.records import Point
from blackspot.reporting.drawing.canvas import STROKE, circle
from blackspot.reporting.drawing.crash_marks import MARK, crash_legend, draw_crash, mark_of, shape_of
from blackspot.reporting.drawing.ground import Ground
from blackspot.reporting.voice import Voice
from blackspot.results import PlannedSite
from blackspot.results.drawings import Atlas, Drawings, DrawnWay, Strip

_OVERVIEW_HEIGHT, _OVERVIEW_LEAST_M = 620, 3000
_CORE_HEIGHT, _CROWD = 520, 50  # so many funded sites and kilometres of route
_OUTSKIRTS = 0.1  # the share of them that the core leaves out on each side
_CLOSE_HEIGHT, _CLOSE_LEAST_M = 330, 260
_NAMED_SITES, _NAMED_ROUTES, _NAMED_TOWNS, _NAMED_WAYS = 10, 10, 10, 10
_MOST_DRAWN = 3000
_MOST_STEPS = 2000  # of the search for a free place
_LOSS_SHARES = (0.5, 0.8, 0.95)


def loss_bounds(atlas: Atlas) -> list[float]:
    """The losses that part the colours: half of the stretches lie below the first, and a twentieth above the last."""
    losses = sorted(one.loss for one in atlas.losses)
    return sorted({float(f"{losses[int(share * len(losses))]:.2g}") for share in _LOSS_SHARES}) if losses else []


class _MappedSite(NamedTuple):
    id: str
    where: Text
    crashes: int
    point: Point


class OverviewMap:
    """The sites on their roads, and the lines of the funded ``routes`` by id. The ``chosen`` sites are the funded."""

    def __init__(
        self,
        sites: Iterable[PlannedSite],
        routes: Mapping[str, list[list[Point]]],
        drawings: Drawings,
        chosen: Container[str],
        say: Voice,
    ) -> None:
        strips = ((site, drawings.sites.get(site.id)) for site in sites)
        known = (
            _MappedSite(site.id, site.where, site.crashes, strip.point)
            for site, strip in strips
            if strip and strip.point
        )
        self._sites, self._routes = list(islice(known, _MOST_DRAWN)), routes
        self._drawings, self._chosen, self._say = drawings, chosen, say
        self._lines = [line for some in routes.values() for line in some]
        self._points = [*(site.point for site in self._sites), *(point for line in self._lines for point in line)]

    def whole(self) -> str | None:
        return self._drawn(self._points, _OVERVIEW_HEIGHT) if self._points else None

    def core(self) -> str | None:
        """The middle of the programme at a larger scale, where its works are too crowded to read on the whole."""
        funded = [*(site.point for site in self._sites if site.id in self._chosen), *(line[0] for line in self._lines)]
        if len(funded) < _CROWD:
            return None
        corners = np.quantile(funded, [_OUTSKIRTS, 1 - _OUTSKIRTS], axis=0)
        if np.ptp(projected(corners.tolist()), axis=0).max() > np.ptp(projected(self._points), axis=0).max() / 2:
            return None
        return self._drawn([(latitude, longitude) for latitude, longitude in corners.tolist()], _CORE_HEIGHT)

    def _drawn(self, frame: Sequence[Point], height: float) -> str:
        """The programme lies over the rest, and its leading sites and routes are named where there is room."""
        say, atlas = self._say, self._drawings.atlas
        ground = Ground(frame, _OVERVIEW_LEAST_M, height, say)
        canvas = ground.canvas
        keys = [(circle(6), "work", say("key_chosen")), (circle(6), "open", say("key_not_chosen"))]
        ground.ways(atlas.ways, wide=False)
        dots = sorted({(round(x), round(y)) for x, y in filter(ground.holds, map(ground.at, self._drawings.backdrop))})
        canvas.lines((((x, y), (x + 0.1, y)) for x, y in dots), "dots")
        most = max((site.crashes for site in self._sites), default=0) or 1
        seen = [site for site in self._sites if ground.holds(ground.at(site.point))]

        def radius(site: _MappedSite) -> float:
            return 2 + 5 * math.sqrt(site.crashes / most)

        def draw_sites(funded: bool) -> None:
            style = "work edged" if funded else "open"
            for site in sorted(seen, key=radius, reverse=True):
                if (site.id in self._chosen) is funded:
                    canvas.mark(
                        *ground.at(site.point), circle(radius(site)), style, f"{site.id} {say.text(site.where)}"
                    )

        draw_sites(funded=False)
        ground.lines(self._lines, "route")
        keys += [("m-8 0h16", "route", say("along.map_key"))] if self._lines else []
        if bounds := loss_bounds(atlas):
            ground.lines((one.line for one in atlas.losses if one.loss >= bounds[-1]), "worst")
            keys.append((STROKE, "worst", say("maps.key_worst", loss=say.money(bounds[-1]))))
        draw_sites(funded=True)
        for town in [town for town in atlas.towns if ground.holds(ground.at(town.point))][:_NAMED_TOWNS]:
            x, y = ground.at(town.point)
            canvas.label(say.text(town.name), (x, y - 12, "m h b"), (x, y + 22, "m h b"))
        middles = ((name, ground.at(some[len(some) // 2][0])) for name, some in self._routes.items())
        named = [(name, *middle, 5.0) for name, middle in middles if ground.holds(middle)][:_NAMED_ROUTES]
        named += [(site.id, *ground.at(site.point), radius(site)) for site in seen[:_NAMED_SITES]]
        for name, x, y, r in named:
            beside = (x + r + 3, y + 4, "h"), (x - r - 3, y + 4, "e h")
            canvas.label(name, (x, y - r - 4, "m h"), (x, y + r + 13, "m h"), *beside)
        keys += [("h.1", "dots", say("key_backdrop"))] if dots else []
        return ground.svg(atlas, keys, say("map"))


def close_up(site: PlannedSite, strip: Strip, ways: Sequence[DrawnWay], atlas: Atlas, say: Voice) -> str | None:
    """The site among the roads around it, with each crash where its coordinates put it.

    Of those that the frame does not hold, the legend shows each fatal one and counts the rest.
    """
    if not (strip.point and ways):
        return None
    outline = [strip.point, *(point for line in strip.lines for point in line)]
    ground = Ground(outline, _CLOSE_LEAST_M if strip.lines else max(site.length_m, _CLOSE_LEAST_M), _CLOSE_HEIGHT, say)
    ground.lines(strip.lines, "halo")
    places = ground.ways(ways, wide=True)
    taken: list[tuple[float, float]] = []
    missing = []
    for crash in sorted(strip.crashes, key=lambda crash: not crash.killed):
        if crash.point and ground.holds(place := ground.at(crash.point)):
            taken.append(_free_place(place, taken, ground))
            draw_crash(ground.canvas, *taken[-1], crash, say)
            ground.canvas.reserve(*taken[-1], 9)
        else:
            missing.append(crash)
    ground.names(places, _NAMED_WAYS)
    keys = crash_legend(strip.crashes, say)
    keys += [("m-2 0h4", "halo", say("key_ink"))] if strip.lines else []
    keys += [(shape_of(mark_of(one)), "dark", say("sticks.off_map", date=one.date)) for one in missing if one.killed]
    if others := sum(not one.killed for one in missing):
        keys.append(("", "open", say("sticks.others_off_map", n=others)))
    return ground.svg(atlas, keys, say("maps.close_up"))


def _free_place(place: tuple[float, float], taken: list[tuple[float, float]], ground: Ground) -> tuple[float, float]:
    """The nearest on a spiral around it, so that no mark covers another. In a full frame, the place itself."""
    turns = ((2.4 * step, MARK / 3 * math.sqrt(step)) for step in range(_MOST_STEPS))
    around = ((place[0] + out * math.cos(turn), place[1] + out * math.sin(turn)) for turn, out in turns)
    return next(
        (one for one in around if ground.holds(one) and all(math.dist(one, other) >= MARK for other in taken)), place
    )
