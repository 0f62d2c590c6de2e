"""Maps: what OpenStreetMap says of a site, addresses from road lines, and the map in the reports."""

import gzip
import json
import math

import pytest

import blackspot
from support import crash, proposed, refusal, stretch, warnings
from towns import cards_of, osm, point, street_crash

LENINA = [(-600, 0), (0, 0), (100, 0), (300, 0), (900, 0)]
CROSS_STREETS = [
    ([(east, -300), (east, 0), (east, 300)], {"name": name})
    for east, name in ((0, "улица Мира"), (300, "Садовая улица"))
]
ON_THE_CROSSING = [street_crash(east, 4, type="pedestrian", elements="crossing") for east in (90, 100, 115)]


def town(study, tags=None, nodes=(), more=(), **options):
    return study.write(
        "town.osm", osm([(LENINA, {"name": "улица Ленина"} | (tags or {})), *CROSS_STREETS, *more], nodes, **options)
    )


def facts(plan):
    """Of the first site: each fact's values, with their bases."""
    known = {}
    for fact in plan.proof["sites"][plan.sites[0].id]["facts"]:
        known.setdefault(fact["name"], set()).add((fact["value"], fact.get("basis")))
    return known


def plan_on(study, path, crashes=ON_THE_CROSSING, **options):
    return study.plan(crashes, streets=True, map=path, basis="cautious", **options)


@pytest.mark.parametrize("ways_first", [False, True])
def test_tags_become_facts_that_cite_the_map(study, ways_first):
    tags, crossing = (
        {"lanes": 2, "lit": "yes", "maxspeed": "RU:urban"},
        {"highway": "crossing", "crossing": "uncontrolled"},
    )
    plan = plan_on(study, town(study, tags, [((100, 0), crossing)], ways_first=ways_first), out=study.folder / "out")
    known = facts(plan)
    assert [known[name] for name in ("lanes", "lighting", "speed_limit_kmh", "pedestrian_crossing")] == [
        {(value, "mapped")} for value in (2, "present", 60, "equipped")
    ]
    assert plan.sites[0].name["ru"] == "Тихий, ул. Ленина (ул. Мира — ул. Садовая)"
    assert proposed(plan.sites[0])["beacon"].quantity == 1
    assert "town.osm, node 3" in blackspot.why(study.folder / "out", "S1", "beacon").render("en")
    assert "newer than the crashes" in warnings(plan)["map_newer"]


def test_a_missing_tag_is_unknown_and_a_survey_overrides_the_map(study):
    assert facts(plan_on(study, town(study))).keys().isdisjoint(("lanes", "lighting", "median", "footway"))
    surveyed = plan_on(study, town(study, {"lanes": 2}), roads=[stretch(0, 3000, "Тихий, ул. Ленина", lanes=4)])
    assert facts(surveyed)["lanes"] == {(4, "surveyed")}


def test_two_carriageways_are_one_street(study):
    one_way = {"name": "улица Ленина", "oneway": "yes", "lanes": 2}
    path = study.write("dual.osm", osm([([(-600, -9), (900, -9)], one_way), ([(900, 9), (-600, 9)], one_way)]))
    plan = plan_on(study, path, [street_crash(0, -9), street_crash(90, 9), street_crash(180, -9)])
    assert plan.sites[0].length_m == pytest.approx(180, abs=2)
    assert (facts(plan)["lanes"], facts(plan)["median"]) == ({(4, "mapped")}, {(True, "mapped")})


def test_signals_on_the_map_are_not_proposed_again(study):
    crashes = [street_crash(n, 0, elements="priority_junction", violations="priority") for n in range(4)]
    assert "signals.cross" in proposed(plan_on(study, town(study), crashes).sites[0])
    site = plan_on(study, town(study, nodes=[((0, 0), {"highway": "traffic_signals"})]), crashes).sites[0]
    assert site.name["ru"] == "Тихий, перекрёсток ул. Ленина и ул. Мира"
    assert {"signals.cross", "turn_phase"} & proposed(site).keys() == {"turn_phase"}


def test_the_map_shows_where_a_crash_really_was(study):
    round_the_corner = [street_crash(3, north, elements="Перегон") for north in (100, 150, 200)]
    plan = plan_on(study, town(study), [*round_the_corner, street_crash(100, 1000)])
    assert (plan.sites[0].street, plan.input.skipped) == ("ул. Мира", {"far_from_street": 1})


def on_a_road(metres, east=None):
    latitude, longitude = point(metres - 10_000 if east is None else east, 3)
    return crash(metres, latitude=latitude, longitude=longitude)


def test_a_road_takes_facts_where_its_crashes_tie_it_to_the_map(study):
    path = study.write("road.osm", osm([([(-3000, 0), (3000, 0)], {"highway": "trunk", "lanes": 3})]))
    tied = study.plan([on_a_road(metres) for metres in (10_000, 10_300, 10_700)], map=path)
    assert facts(tied)["lanes"] == {(3, "mapped")}
    loose = study.plan([on_a_road(10_000, 2000), on_a_road(10_300, -2000), on_a_road(10_700, 500)], map=path)
    assert "lanes" not in facts(loose)


def test_a_map_in_a_new_study_is_read_and_in_an_old_one_passed_over(study):
    study.write("crashes.csv", [*ON_THE_CROSSING, crash(5000)])
    study.write("town.osm.gz", gzip.compress(osm([(LENINA, {"name": "улица Ленина"})]).encode()))
    assert "not_read" in warnings(blackspot.sites(study.folder))
    blackspot.init(study.folder)
    assert "map_newer" in warnings(blackspot.sites(study.folder))


def test_maps_that_cannot_serve(study):
    whole = osm([(LENINA, {})])
    bad = {
        "damaged or cut short": study.write("cut.osm", whole[:300]),
        "another region": study.write("far.osm", osm([([(0, 900_000), (500, 900_000)], {})])),
        "is no map": study.write("notes.txt", "streets"),
    }
    for message, path in bad.items():
        assert message in refusal(plan_on, study, path) and path.name in refusal(plan_on, study, path)
    assert "no coordinates" in refusal(study.sites, [crash(1000)], map=town(study))


def road_lines(study, coordinates, **properties):
    feature = {
        "geometry": {"type": "LineString", "coordinates": coordinates},
        "properties": {"road_name": "М-1 (10+000 - 12+000)"} | properties,
    }
    return study.write("lines.geojson", json.dumps({"type": "FeatureCollection", "features": [feature]}))


def mercator(east, north):
    latitude, longitude = map(math.radians, point(east, north))
    return [6_378_137 * longitude, 6_378_137 * math.log(math.tan(math.pi / 4 + latitude / 2))]


BEND = [(0, 0), (1000, 0), (1000, 1000)]
LINES = {
    "the register's": ([[*mercator(*at), 10_000 + 1000 * n] for n, at in enumerate(BEND)], {}),
    "backwards": ([[*mercator(*at), 10_000 + 1000 * n] for n, at in enumerate(BEND)][::-1], {}),
    "degrees and heights": (
        [[*point(*at)[::-1], 210 + n] for n, at in enumerate(BEND)],
        {"start_km": 10, "finish_km": 12},
    ),
}


@pytest.mark.parametrize("form", LINES)
def test_road_lines_give_addresses_and_a_line(study, form):
    crashes = [street_crash(*at, street="", town="") for at in ((800, 30), (1010, 250), (980, 400), (500, 80))]
    out, (coordinates, properties) = study.folder / "out", LINES[form]
    plan = study.plan(crashes, map=road_lines(study, coordinates, **properties), out=out, write=["geojson"])
    assert [(site.road, site.start, site.end) for site in plan.sites] == [("М-1", "10+800", "11+400")]
    assert plan.input.skipped == {"far_from_lines": 1}
    line = json.loads((out / "sites.geojson").read_bytes())["features"][0]["geometry"]["coordinates"]
    assert line == [pytest.approx(point(*at)[::-1], abs=2e-5) for at in ((800, 0), (1000, 0), (1000, 400))]


def test_a_line_takes_the_name_that_the_cards_give_its_road(study):
    latitude, longitude = point(700, 0)
    crashes = [
        crash(10_700, road="Беларусь", latitude=latitude, longitude=longitude),
        *(street_crash(east, 0, "", town="") for east in (750, 800)),
    ]
    (site,) = study.sites(crashes, map=road_lines(study, LINES["the register's"][0])).sites
    assert (site.road, site.crashes) == ("Беларусь", 3)


@pytest.mark.parametrize(("name", "encoding"), [("Route de Sète à Béziers", "cp1252"), ("Москва - Минск", "gb18030")])
def test_lines_in_a_foreign_code_page_are_refused(study, name, encoding):
    def saved(road, code_page):
        text = road_lines(study, LINES["the register's"][0], road_name="ROAD").read_text()
        return study.write("lines.geojson", text.replace("ROAD", road), code_page)

    crashes = [street_crash(east, 0, "", town="") for east in (700, 750, 800)]
    assert "Save it as UTF-8" in refusal(study.sites, crashes, map=saved(name, encoding))
    assert study.sites(crashes, map=saved("Москва - Минск", "cp1251")).sites[0].road == "Москва - Минск"


def test_a_line_with_no_chainage_is_refused(study):
    path = road_lines(study, [point(*at)[::-1] for at in BEND])
    assert "feature 1: the line has no chainage" in refusal(study.sites, ON_THE_CROSSING, map=path)


def test_the_real_register(real_data, study):
    lines, crashes = real_data / "chainage" / "roads-skdf.geojson", real_data / "chainage" / "crashes-2018.csv"
    assert blackspot.sites(crashes, map=lines).input.used == 232
    (road,) = (one for one in json.loads(lines.read_bytes())["features"] if "А-146" in one["properties"]["road_name"])
    vertices, rows = road["geometry"]["coordinates"][0][50::100], []
    for x, y, _ in vertices:
        at = {"latitude": math.degrees(math.atan(math.sinh(y / 6_378_137))), "longitude": math.degrees(x / 6_378_137)}
        rows += [street_crash(0, 0, "", town="", **at)] * 3
    placed = sorted(site.range.start.measure for site in study.sites(rows, map=lines, method="statutory").sites)
    assert placed == pytest.approx([metres for _, _, metres in vertices], abs=10)


def test_two_real_towns_with_and_without_their_maps(real_data, tmp_path):
    cards = cards_of(
        real_data / "sverdlovsk-2015-2020.zip", ("г Нижний Тагил", "г Первоуральск"), tmp_path / "cards.xml"
    )
    bare, mapped = (
        blackspot.sites(cards, streets=True, start="2019-01-01", map=maps)
        for maps in (None, sorted((real_data / "maps").iterdir()))
    )
    for one in (bare, mapped):
        assert one.input.used >= 0.85 * (one.input.read - one.input.skipped["outside_period"])
    same = [
        a
        for a in mapped.sites
        if any(abs(a.latitude - b.latitude) + abs(a.longitude - b.longitude) < 0.002 for b in bare.sites)
    ]
    assert len(same) >= max(len(bare.sites), len(mapped.sites)) - 1 > 0


def test_the_map_in_the_report_needs_no_network(study, page):
    hostile = [row | {"town": "<img src=x onerror=alert(1)></script>"} for row in ON_THE_CROSSING]
    plan_on(study, town(study), hostile, out=study.folder / "out", write=["html"], lang="en")
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.goto((study.folder / "out" / "report.html").as_uri())
    ground = page.locator("#ground")
    ground.scroll_into_view_if_needed()
    page.get_by_text("ул. Мира").first.wait_for()
    assert "OpenStreetMap" in ground.inner_text()
    page.select_option("[name=kind]", "none")
    ground.click()
    assert "<img src=x" in page.locator(".leaflet-popup").inner_text()
    zoom = page.evaluate("document.getElementById('ground').map.getZoom()")
    page.get_by_title("Zoom out").click()
    page.wait_for_function(f"document.getElementById('ground').map.getZoom() < {zoom}")
    page.wait_for_function("!document.querySelector('.leaflet-zoom-anim')")  # the link moves until the zoom ends
    page.get_by_text("Open the site").click()
    page.wait_for_function("location.hash == '#S1'")
    assert "pt=60.59" in page.get_by_text("Yandex Maps").get_attribute("href")
    assert [url for url in asked if not url.startswith(("file:", "data:"))] == []
