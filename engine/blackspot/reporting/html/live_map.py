"""The map that pans and zooms, as the data that templates/map.js draws with Leaflet. It needs no network."""

import json
from collections.abc import Mapping
from dataclasses import dataclass

from blackspot.knowledge.kinds import KINDS
from blackspot.reporting.content import headlines, route_parts
from blackspot.reporting.content.route_lines import on_ground
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.site_map import loss_bounds
from blackspot.reporting.voice import sentence
from blackspot.results import PlannedSite
from blackspot.results.drawings import Strip

_MOST_SITES = 3000


@dataclass(frozen=True)
class LiveMap:
    """``data`` is JSON that is safe within a script element. ``bands`` name the colours of the losses."""

    data: str
    kinds: dict[str, str]
    bands: list[str]
    note: str
    has_routes: bool
    has_works: bool
    has_mending: bool
    """Whether some site has no funded work but its mandatory mending."""


def live_map(story: Story, links: Mapping[str, str]) -> LiveMap | None:
    """``links`` lead from the id of a site or a route to its page. ``None`` when no site has a known place."""
    say, drawings, atlas = story.say, story.plan.drawings, story.plan.drawings.atlas
    strips = ((site, drawings.sites.get(site.id)) for site in story.leading[:_MOST_SITES])
    sites = [_site(story, site, strip, links.get(site.id)) for site, strip in strips if strip and strip.point]
    if not sites:
        return None
    bounds, present = loss_bounds(atlas), {one.kind for one in atlas.crashes}
    kinds = {
        kind: say(f"common.kind_{kind}" if kind else "maps.kind_unknown")
        for kind in (*KINDS, "fall", "")
        if kind in present
    }
    routes = _routes(story, links)
    data = {
        "sites": sites,
        "routes": routes,
        "ways": atlas.ways,
        "towns": atlas.towns,
        "backdrop": drawings.backdrop,
        "losses": [
            (
                " ".join(filter(None, [one.road, one.span])),
                say.money(one.loss),
                sum(one.loss >= bound for bound in bounds),
                one.line,
            )
            for one in reversed(atlas.losses)
        ],
        "crashes": [(one.point, one.kind, say.text(one.date), one.killed, one.injured) for one in atlas.crashes],
        "kinds": kinds,
        "words": {
            **{key: say(f"maps.{key}") for key in ("open_site", "zoom_in", "zoom_out", "a_year", "credit")},
            "open_route": say("along.open"),
            **{key: say(key) for key in ("killed", "injured")},
            "metres": say("common.unit_m"),
            "kilometres": say("kilometres", n="").strip(),
        },
        "fromOsm": atlas.from_osm,
    }
    bands = [say("maps.below", loss=say.money(bound)) for bound in bounds[:1]]
    bands += [say("maps.from", loss=say.money(bound)) for bound in bounds]
    note = say("maps.note", n=len(sites), total=len(story.plan.sites))
    if any(one.killed for one in atlas.crashes):
        note += " " + say("sticks.placed_by_address")
    if story.funded_routes:
        note += " " + say("along.map_note", n=len(routes), total=len(story.funded_routes))
    if any(not way.rank for way in atlas.ways):
        note += " " + say("maps.traced")
    return LiveMap(
        json.dumps(data, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c"),
        kinds,
        bands,
        note,
        has_routes=bool(routes),
        has_works=any(one["works"] for one in sites),
        has_mending=any(one["works"] and not one["funded"] for one in sites),
    )


def _site(story: Story, site: PlannedSite, strip: Strip, link: str | None) -> dict[str, object]:
    say, harm = story.say, headlines.leading_harm(site)
    counts = {"crashes": site.crashes, "killed": site.killed, "injured": site.injured}
    lines = [say("terminal.harm", **{name: "?" if count is None else count for name, count in counts.items()})]
    lines += [say.text(harm)] if harm else []
    advised = "; ".join(say.text(measure.name) for measure in site.works_of(story.shown(site)))
    if advised and site.id not in story.selected:
        lines.append(say("maps.unfunded", works=advised))
    return {
        "title": f"{site.id} · {story.address(site)}",
        "text": list(map(sentence, lines)),
        "point": strip.point,
        "lines": strip.lines,
        "funded": site.id in story.selected,
        "works": _funded_works(story, site),
        "link": link,
    }


def _funded_works(story: Story, site: PlannedSite) -> list[str]:
    """Each with its line in the work list. A street's addresses are made up, so they are left out."""
    say, measures = story.say, {one.id: one for one in site.measures}
    return [
        say(
            "maps.work" if site.street is None and work.stretches else "maps.work_in_street",
            n=number,
            name=measures[work.measure].name if work.measure in measures else story.words.measure(work.measure),
            where=", ".join(work.stretches),
            cost=say.money(work.cost),
            year=work.year,
        )
        for number, work in story.numbered_works.get(site.id, [])
    ]


def _routes(story: Story, links: Mapping[str, str]) -> list[dict[str, object]]:
    """Those of the programme."""
    drawn, say = on_ground(story.funded_routes, story.plan.drawings.atlas), story.say
    return [
        {
            "title": f"{one.route.id} · {say.text(one.route.road)}, {', '.join(one.stretches)}",
            "text": [sentence(route_parts.work_of(story, one)), say.money(one.cost)],
            "lines": lines,
            "link": links.get(one.route.id),
        }
        for one in story.funded_routes
        if (lines := drawn[one.route.id])
    ]
