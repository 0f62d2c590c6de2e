"""What must hold of any programme, on seeded studies with near sites, years, mending, locks and decisions."""

import random
from collections import defaultdict
from itertools import combinations

import openpyxl
import pytest
import yaml
from pytest import approx

import blackspot
from blackspot.reporting.content.story import Story
from blackspot.reporting.html.report import site_row
from documents import word_text
from support import address, crash, stretch

SEEDS = range(12)
FAULTS = [
    {"barrier": "missing"},
    {"warning_signs": "missing"},
    {"marking_wear_pct": 80},
    {"friction": 0.2},
    {"pavement_upkeep": "unacceptable"},
    {"shoulder_upkeep": "unacceptable"},
    {"edge_lines": "missing"},
    {"lighting": "missing"},
    {"curve_radius_m": 150},
    {"settlement": "yes"},
    {"lanes": 4, "median": "no"},
    {"shoulder_m": 1},
]
KINDS = [
    {"type": "pedestrian", "light": "dark_unlit"},
    {"type": "collision", "violations": "oncoming"},
    {"type": "collision", "violations": "priority", "elements": "priority_junction"},
    {"type": "run_off", "violations": "speed", "defects": "marking"},
]


def random_case(seed):
    """Five sites from 0 to 900 m apart on a road long enough for a forecast, with the options of a plan."""
    generator, sites, at = random.Random(seed), [], 10_000
    for _ in range(5):
        sites.append((at, at := at + generator.choice([200, 450, 1000])))
        at += generator.choice([0, 150, 500, 900])

    def one_crash(place, kind):
        return crash(
            place,
            f"{generator.randint(2021, 2023)}-{generator.randint(1, 12):02}-15",
            killed=generator.choice([0, 1]),
            **kind,
        )

    crashes = [one_crash(generator.randrange(1, 40_000), generator.choice(KINDS)) for _ in range(50)]
    for ends in sites:
        crashes += [
            one_crash(generator.randrange(*ends), kind) for kind in generator.sample(KINDS, 2) for _ in range(3)
        ]
    roads = [stretch(0, 40_000, category="III", aadt=3000, settlement="no", lanes=2)]
    for fault in generator.sample(FAULTS, 8):
        start = generator.randrange(9_500, at, 50)
        roads.append(stretch(start, start + generator.choice([300, 800, 2500]), **fault))
    start = generator.randrange(10_000, at - 900, 50)
    decisions = [
        stretch(start, start + 800, measure="cycle_path", decision="force", reason="Ordered"),
        stretch(*sites[2], measure=generator.choice(["lighting", "edge_rumble"]), decision="forbid", reason="No"),
    ]
    options = {
        "sites": [stretch(*ends) for ends in sites],
        "roads": roads,
        "decisions": decisions,
        "basis": ("method", "cautious")[seed % 2],
        "mending": generator.choice(["first", "first", "apart"]),
        "delay": generator.choice(["counted", "apart"]),
        "renew": seed % 5 == 0,
        "budget": [f"{generator.choice([12, 25])}M" for _ in range(3)],
        "limit": generator.choice([None, {"repair": "15M"}]),
        "lock_out": [generator.choice(["S4", "S5"])],
    }
    return crashes, options


@pytest.fixture
def planned(study, seed):
    crashes, options = random_case(seed)
    first = study.plan(crashes, **options)
    cheapest = min(
        one
        for site in first.sites
        if site.id not in options["lock_out"]
        for one in [(p.cost, site.id) for p in site.packages]
    )
    options["lock_in"] = [cheapest[1] + (":2" if seed % 3 == 0 else "")]
    return lambda **more: study.plan(crashes, **options | more)


def metres(work):
    return {metre for one in work.ranges for metre in range(one.start.measure, one.end.measure)}


@pytest.mark.parametrize("seed", SEEDS)
def test_no_metre_is_paid_twice(planned, rules):
    plan = planned()
    works = plan.programme.works
    assert len({one.site for one in works}) > 1
    for first, second in combinations(works, 2):
        alike = first.measure == second.measure or rules.relations.conflict(first.measure, second.measure)
        if alike or first.site != second.site or (first.speed_kmh and second.speed_kmh):
            assert metres(first).isdisjoint(metres(second)), (first.site, first.measure, second.site, second.measure)
    for work in works:
        assert work.cost == approx(work.quantity * work.unit_cost)
        assert work.unit != "m" or work.quantity >= len(metres(work))
    for limit in plan.programme.spending:
        paid = sum(one.cost for one in works if one.year == limit.year and limit.capital in (None, one.capital))
        assert paid == approx(limit.spent) and paid <= limit.budget


def figures(site):
    package = site.package(site.recommended)
    marks = {"forced", "basis", "confirm_on_site", "not_appraised"}
    works = [one.model_dump(exclude=marks) for one in (*site.works_of(package), *site.mending_beside(package))]
    return package and package.model_dump(exclude={"name", "best_by", "confirm_on_site", "cut_short"}), works


@pytest.mark.parametrize("seed", [*SEEDS, 41])  # in the last, a piece of a work lies wholly beyond its site
def test_adopting_or_forcing_what_was_recommended_changes_no_figure(study, seed):
    crashes, options = random_case(seed)
    before = study.plan(crashes, **options)
    way = ("adopt", "force the site", "force the stretches")[seed % 3]
    entries = []
    for site in before.sites:
        at = address(site.range.start.measure + site.length_m // 2)
        for work in (one for one in site.works_of(site.package(site.recommended)) if not one.forced):
            entry = {"road": "A", "at": at, "measure": work.id, "decision": "force", "reason": "As advised"}
            told = [{"start": str(one.start), "end": str(one.end)} for one in work.ranges]
            entries += (
                [entry | ends for ends in told] if way == "force the stretches" else [entry | {"alone": way == "adopt"}]
            )
    study.write("workbench.yaml", yaml.safe_dump({"decisions": entries}))
    given = {key: value for key, value in options.items() if key not in ("sites", "roads", "decisions")}
    after = blackspot.plan(study.folder, start="2021-01-01", end="2023-12-31", **given)
    assert entries and sum(one.forced for site in after.sites for one in site.measures) >= len(before.sites) // 2
    assert {site.id: figures(site) for site in after.sites} == {site.id: figures(site) for site in before.sites}


@pytest.mark.parametrize("seed", SEEDS[:6])
def test_the_work_list_the_result_and_every_report_give_the_same_totals(planned, study):
    out = study.folder / "out"
    plan = planned(out=out, write=["json", "xlsx", "docx", "html", "geojson"], lang="en")
    programme, story = plan.programme, Story(plan, "en")
    effect = programme.on(plan.basis).npv
    assert sum(one.cost for one in programme.works if one.year) == approx(programme.total_cost)
    listed = openpyxl.load_workbook(out / "works.xlsx", data_only=True).active
    assert sum(row[8] for row in listed.values if isinstance(row[0], int)) == approx(programme.total_cost)
    upkeep = openpyxl.load_workbook(out / "upkeep.xlsx", data_only=True).active
    due = programme.mandatory_cost + programme.mandatory_unfunded
    assert sum(row[9] or 0 for row in upkeep.values if isinstance(row[0], int)) == approx(due)
    book = openpyxl.load_workbook(out / "programme.xlsx", data_only=True)
    *_, total = (row for row in book["Programme"].values if any(row))
    assert approx(programme.total_cost) in total and approx(effect) in total
    _, *rows = book["Measures"].iter_rows(3, values_only=True)
    assert sum(row[8] for row in rows if row[2]) == approx(programme.total_cost)
    rows = [site_row(story, site) for site in plan.sites if site.id in story.selected]
    assert sum(row.sums[1][1] for row in rows) == approx(effect)
    word, page = word_text(out / "report.docx"), (out / "report.html").read_text(encoding="utf-8")
    for text in (word, page):
        assert story.say.money(effect) in text
        for one in programme.selected:
            assert f"effect of {story.say.money(one.on(plan.basis).npv)}" in text or one.on(plan.basis).npv < 0


@pytest.mark.parametrize("seed", SEEDS)
def test_no_site_is_told_that_money_is_short_while_it_would_fit(planned):
    plan = planned()
    programme, sites = plan.programme, {site.id: site for site in plan.sites}
    left = defaultdict(
        lambda: float("inf"), {(one.year, one.capital): one.budget - one.spent for one in programme.spending}
    )
    funded = {one.site for one in programme.selected}
    for verdict in (one for one in programme.verdicts if one.site not in funded and one.reason != "locked_out"):
        site = sites[verdict.site]
        paying = [one for one in site.packages if one.on(plan.basis).npv > 0]
        assert (
            bool(paying) == (verdict.reason not in ("does_not_pay", "no_package")) or verdict.reason == "mending_first"
        )
        for package in paying if not site.mending else ():
            repair = sum(one.cost for one in site.works_of(package) if one.capital == "repair")
            room = [year for year in (1, 2, 3) if package.cost <= left[year, None]]
            assert not room or verdict.reason in ("class_limit", "mending_first")
            assert verdict.reason == "mending_first" or all(repair > left[year, "repair"] for year in room)
