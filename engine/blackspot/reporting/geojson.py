"""sites.geojson: each site's line where that is known, and else its point; and then the routes' lines."""

import json
from collections.abc import Iterator

from blackspot.model.records import Point
from blackspot.reporting.content.route_lines import on_ground
from blackspot.reporting.content.story import Story

_FIELDS = {
    "id",
    "label",
    "owner",
    "town",
    "street",
    "road",
    "start",
    "end",
    "length_m",
    "crashes",
    "killed",
    "injured",
    "rate",
    "trend",
    "danger",
    "priority",
}


def sites_geojson(story: Story) -> bytes:
    """Sites and routes with no known place are named under ``unplaced``."""
    say = story.say
    features: list[dict[str, object]] = []
    unplaced = []
    for rank, site in enumerate(story.plan.sites, 1):
        strip, package = story.plan.drawings.sites.get(site.id), story.shown(site)
        if not (strip and strip.point):
            unplaced.append(site.id)
            continue
        package = package and story.discounted(site, package)
        properties = site.model_dump(include=_FIELDS) | {
            "name": say.text(site.where),
            "latitude": strip.point[0],
            "longitude": strip.point[1],
            "rank": rank,
            "in_programme": site.id in story.selected,
            "harm": say.text(site.harm_summary) if site.harm_summary else None,
            "deficiencies": "; ".join(say.text(one.name) for one in site.deficiencies),
            "package": package.name if package else None,
            "measures": "; ".join(say.text(one.name) for one in site.works_of(package)),
            "decisions": " ".join(say("decided", **one._asdict()) for one in story.decisions(site)) or None,
            "cost": package.cost if package else None,
            "npv": package.npv if package else None,
            "cautious_npv": package.cautious.npv if package and package.cautious else None,
            "chance": package.cautious.chance if package and package.cautious else None,
        }
        features.append({"type": "Feature", "geometry": _geometry(strip.point, strip.lines), "properties": properties})
    drawn = on_ground(story.routes.values(), story.plan.drawings.atlas)
    features += _routes(story, drawn)
    unplaced += [route for route, lines in drawn.items() if not lines]
    collection = {
        "type": "FeatureCollection",
        "period": story.plan.period.model_dump(mode="json"),
        "warnings": [say.text(one.text) for one in story.warnings],
        "assumptions": [say.text(one.reason) for one in story.plan.assumptions],
        "unplaced": unplaced,
        **({"attribution": say("maps.credit")} if story.plan.drawings.atlas.from_osm else {}),
        "features": features,
    }
    return json.dumps(collection, ensure_ascii=False).encode("utf-8", "replace")


def _routes(story: Story, drawn: dict[str, list[list[Point]]]) -> Iterator[dict[str, object]]:
    for one in story.routes.values():
        if not (lines := drawn[one.route.id]):
            continue
        properties = one.route.model_dump(include={"id", "owner", "road", "assumes"}) | {
            "kind": "route",
            "start": str(one.ranges[0].start),
            "end": str(one.ranges[-1].end),
            "stretches": "; ".join(one.stretches),
            "length_m": round(one.length_m),
            "in_programme": bool(one.year),
            "year": one.year,
            "measures": story.say.text(one.route.work),
            "cost": one.cost,
            "npv": None,
            "cautious_npv": one.npv,
        }
        yield {"type": "Feature", "geometry": _geometry(lines[0][0], lines), "properties": properties}


def _geometry(point: Point, lines: list[list[Point]]) -> dict[str, object]:
    paths = [[one[::-1] for one in line] for line in lines]
    if not paths:
        return {"type": "Point", "coordinates": point[::-1]}
    if len(paths) == 1:
        return {"type": "LineString", "coordinates": paths[0]}
    return {"type": "MultiLineString", "coordinates": paths}
