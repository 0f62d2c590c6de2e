"""After an entry the workbench works out one road again. Its answer must be that of a plan made from nothing."""

import random

import pytest

import blackspot
from blackspot.app.workbench import session
from blackspot.app.workbench.site_view import middle
from blackspot.read.edits import Answer, Decision
from support import crash
from towns import point, street_crash

KINDS = ("pedestrian", "collision", "run_off")


def crashes():
    """Two roads that meet, and a street. Each part has enough crashes for a forecast to be fitted."""
    generator = random.Random(1)

    def day():
        return f"{generator.randint(2018, 2022)}-{generator.randint(1, 12):02}-15"

    rows = [
        crash(generator.randrange(60_000), day(), generator.choice(KINDS), road=road)
        for road in "AB"
        for _ in range(60)
    ]
    for road, metres in (("A", 30_100), ("A", 62_100), ("B", 10_100)):
        rows += [crash(metres + 20 * n, f"2022-0{n + 1}-15", "pedestrian", road=road, killed=n % 2) for n in range(5)]
    latitude, longitude = point(9000, 9000)
    at_junction = {"latitude": latitude, "longitude": longitude, "elements": "priority_junction"}
    rows += [crash(45_500, "2022-03-15", "collision", road=road, **at_junction) for road in "AAB"]
    rows += [street_crash(generator.randrange(40_000), 0, date=day()) for _ in range(120)]
    return rows + [street_crash(20_000 + 20 * n, 0, type="pedestrian") for n in range(4)]


def answer(road, start, end, attribute, value):
    return lambda edits: edits.answer([Answer(road=road, start=start, end=end, attribute=attribute, value=value)])


def force(edits):
    edits.decisions.append(Decision(road="B", at="10+140", measure="lighting", decision="force", reason="Ordered"))


ENTRIES = {
    "amid a road": answer("A", "30+000", "30+300", "lighting", "missing"),
    "at a road's end": answer("A", "62+000", "62+300", "lighting", "missing"),
    "at a junction": answer("A", "45+400", "45+600", "junction", "at_grade"),
    "traffic": answer("B", "0+000", "70+000", "aadt", 6000),
    "a decision": force,
    "a price": lambda edits: edits.prices.update(death=5e7),
    "in a street": answer("Тихий, ул. Ленина", "0+200", "30+000", "lighting", "missing"),
    "a settlement": answer("A", "29+000", "46+000", "settlement", True),
    "a longer period": answer("B", "0+000", "70+000", "category", "IV"),
    "an answer taken back": lambda edits: edits.answers.pop(0),
}


@pytest.fixture
def bench(study, tmp_path, monkeypatch):
    monkeypatch.setattr(session, "PATIENCE", 120)
    study.write("crashes.csv", crashes())
    (tmp_path / "settings.yaml").write_text("basis: cautious\ncorridors: true\nstreets: true\n")
    return session.Session(tmp_path)


def test_every_entry_gives_what_a_fresh_plan_gives(bench, tmp_path):
    before = bench.plan(bench.state())
    assert before.forecast.models and before.street_forecast.models
    for name, entry in ENTRIES.items():
        state = bench.change(bench.state().revision, entry)
        fresh = blackspot.plan(tmp_path)
        assert fresh.sites != before.sites, name
        for site in fresh.sites[:4]:
            alone = bench.site(state, (site.road, middle(fresh, site))).site
            assert alone.model_dump(exclude={"rank"}) == site.model_dump(exclude={"rank"}), name
        assert bench.plan(state).model_dump_json() == fresh.model_dump_json(), name
        before = fresh


def test_an_entry_leaves_other_roads_as_they_were(bench):
    def road(state, *where):
        return bench.site(state, where).treatment.site.road

    first = bench.state()
    a, b = road(first, "A", "30+140"), road(first, "B", "10+140")
    second = bench.change(first.revision, ENTRIES["amid a road"])
    assert road(second, "B", "10+140") is b and road(second, "A", "30+140") is not a


def test_a_longer_period_on_one_road_leaves_the_streets_as_they_were(bench):
    def street(state):
        site = next(one for one in bench.sites(state).sites if one.town)
        return bench.site(state, (site.road, middle(bench.sites(state), site))).treatment.site.road

    first = bench.state()
    before = street(first)
    assert street(bench.change(first.revision, ENTRIES["a longer period"])) is before
