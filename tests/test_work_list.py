"""The work list as a contractor tenders from it, and who must act on the statutory list."""

import docx
import openpyxl
import pytest
from pytest import approx

import blackspot
from blackspot.reporting.content.schedules import article_totals, schedules
from blackspot.reporting.content.schemes import site_scheme
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.work_list import WorkList
from documents import book_text, page_text, word_text
from support import ROOT, crash, refusal, stretch
from test_documents import pdf_pages
from test_paid_once import random_case
from test_random_studies import random_study
from towns import osm, street_crash

FATAL = [crash(10_450 + 50 * n, f"{2021 + n}-06-15", killed=1) for n in range(3)]


def forced(study, *measures, road=None, crashes=FATAL, **options):
    """The work list of one site, with these measures forced on 600 m of it."""
    plan = study.plan(
        crashes,
        sites=[stretch(10_000, 11_000)],
        roads=[stretch(9000, 12_000, aadt=5000, **road or {"lanes": 2})],
        decisions=[stretch(10_200, 10_800, measure=one, decision="force", reason="Ordered") for one in measures],
        **options,
    )
    return WorkList(Story(plan, "en"))


def line_of(works, measure):
    return next(line for line, work in zip(works.lines, works.works, strict=True) if work.measure == measure)


def totals_of(works, schedule, *measures):
    numbers = {line_of(works, one).number for one in measures}
    rows = [row for row in schedules(works)[schedule] if row.list_line in numbers]
    return {one.article: one.quantity for one in article_totals(rows)}


def test_schedules_count_each_side_and_each_direction(study):
    works = forced(study, "centre_and_edge_lines", "barrier", "danger_panel", "speed_limit", "lighting")
    assert totals_of(works, "marking", "centre_and_edge_lines") == {"Marking 1.2": 1200, "Marking 1.5": 600}
    assert totals_of(works, "barriers", "barrier") == {"Barrier": 600}
    assert totals_of(works, "lighting", "lighting") == {"Line of lighting": 600}
    signs = totals_of(works, "signs", "danger_panel", "speed_limit")
    assert signs == {"Sign 1.33": 2, "Sign 3.24 (70)": 2, "Sign 3.25 (70)": 2, "Sign 8.2.1": 2}


@pytest.mark.parametrize(
    ("road", "size"),
    [
        ({"lanes": 1}, "I"),
        ({"lanes": 3}, "II"),
        ({"lanes": 4}, "III"),
        ({"lanes": 2, "settlement": "yes"}, "—"),
        ({"settlement": "no"}, "—"),
    ],
)
def test_a_sign_has_the_norm_s_size_only_where_the_norm_is_known(study, road, size):
    assert {row.sign_size for row in schedules(forced(study, "danger_panel", road=road))["signs"]} == {size}


@pytest.mark.parametrize(("junction", "count"), [("cross", 2), ("t", 1)])
def test_a_side_sign_stands_on_each_minor_approach(study, junction, count):
    plan = study.plan(
        FATAL,
        sites=[stretch(10_000, 11_000)],
        roads=[stretch(9000, 12_000, aadt=5000), stretch(10_480, 10_520, junction=junction)],
        decisions=[stretch(10_480, 10_520, measure="junction_signs.stop", decision="force", reason="Ordered")],
    )
    assert totals_of(WorkList(Story(plan, "en")), "signs", "junction_signs.stop") == {"Sign 2.5": count}


@pytest.mark.parametrize(
    ("measure", "signs", "marking"),
    [
        ("turn_phase", {"Sign 5.15.1": 2}, {"Marking 1.18": 2}),
        ("red_light_camera", {"Sign 6.16": 2, "Sign 6.22": 2}, {"Marking 1.12": 2}),
        ("plain_priority", {"Sign 2.1": 2, "Sign 2.4": 4}, {"Marking 1.13": 2}),
    ],
)
def test_a_junction_work_s_signs_and_lines_are_scheduled_and_drawn(study, measure, signs, marking):
    plan = study.plan(
        FATAL,
        sites=[stretch(10_000, 11_000)],
        roads=[stretch(9000, 12_000, aadt=5000), stretch(10_480, 10_520, junction="cross")],
        decisions=[stretch(10_480, 10_520, measure=measure, decision="force", reason="Ordered")],
    )
    works = WorkList(Story(plan, "en"))
    assert (totals_of(works, "signs", measure), totals_of(works, "marking", measure)) == (signs, marking)
    drawn = site_scheme(works.story, plan.sites[0]).svg
    assert all(f">{article.split()[1]}" in drawn for article in signs | marking)


def test_a_line_says_what_to_check_or_agree_first(study):
    works = forced(study, "speed_camera", "speed_limit", "warning_signs", "barrier")
    assert "decree 754" in line_of(works, "speed_camera").check_first
    assert line_of(works, "speed_limit").check_first == "Agreement with the traffic police is advised."
    assert line_of(works, "barrier").check_first == ""
    unnamed = line_of(works, "warning_signs")
    assert "do not name the missing signs" in unnamed.check_first and "allowance" in unnamed.check_first
    assert [row.quantity for row in schedules(works)["signs"] if row.list_line == unnamed.number] == [None]


def test_design_and_vat_follow_their_rates_and_change_no_choice(study, office):
    usual = forced(study, "barrier", "speed_limit", budget="90M")
    assert usual.rates == (0.05, 0.22)
    settings, out = study.write("study/settings.yaml", "design: 10%\nvat: 0.2"), study.folder / "out"
    for table in ("crashes", "sites", "roads", "decisions"):
        study.write(f"study/{table}.csv", (study.folder / f"{table}.csv").read_text())
    period = {"start": "2021-01-01", "end": "2023-12-31"}
    plan = blackspot.plan(settings.parent, **period, budget="90M", out=out, write=["works"], lang="en")
    assert plan.programme == usual.story.programme

    def last_lines(path):
        rows = list(openpyxl.load_workbook(path, data_only=True).active.iter_rows(4, values_only=True))
        return [row[8] for row in rows if isinstance(row[0], str)]

    cost = plan.programme.total_cost
    assert last_lines(out / "works.xlsx") == approx([cost, cost * 0.1, cost * 0.22, cost * 1.32])
    book = openpyxl.load_workbook(out / "works.xlsx")
    next(row for row in book.active.rows if row[0].value == "Design")[7].value = 0.5
    book.save(out / "edited.xlsx")
    worked_out = office(out / "edited.xlsx", "xlsx")
    assert last_lines(worked_out) == approx([cost, cost * 0.5, cost * 0.3, cost * 1.8])
    signs = openpyxl.load_workbook(worked_out, data_only=True)["Signs"].iter_rows(4, values_only=True)
    assert {row[3]: row[7] for row in signs if row[3] and not row[0]}["Sign 3.25 (70)"] == 2


@pytest.mark.parametrize("rate", ["22", "-1%", "much"])
def test_a_rate_that_is_no_share_is_refused(study, rate):
    study.write("crashes.csv", FATAL)
    study.write("settings.yaml", f"vat: {rate}")
    assert "vat" in refusal(blackspot.plan, study.folder)


def owned(study, owners, **options):
    """Roads A and B, each with a statutory site and a barrier forced there."""
    crashes = [
        crash(500 + n, f"2023-0{n + 1}-15", road=road, road_class=owner, killed=1, defects=defect)
        for road, owner, defect in zip("AB", owners, ("", "signs_missing"), strict=True)
        for n in range(3)
    ]
    decisions = [stretch(480, 520, road, measure="barrier", decision="force", reason="Ordered") for road in "AB"]
    return study.plan(crashes, decisions=decisions, out=study.folder / "out", lang="en", **options)


@pytest.mark.parametrize("second", ["federal", "regional"])
def test_a_budget_that_mixes_owners_says_so_and_is_summed_by_owner(study, second):
    plan, out = owned(study, ["federal", second], write=["works", "html", "docx"], budget="90M"), study.folder / "out"
    for text in (book_text(out / "works.xlsx"), page_text(out / "report.html"), word_text(out / "report.docx")):
        assert ("mixes the roads of different owners" in text) == (second != "federal")
    rows = openpyxl.load_workbook(out / "works.xlsx", data_only=True)["By owner"].iter_rows(4, values_only=True)
    roads = "AB" if second == "federal" else "B"
    due = sum(work.cost for work in plan.programme.works if work.year and work.road in roads)
    assert {row[0]: row[2] for row in rows}[second] == approx(due)


@pytest.mark.parametrize("budget", ["90M", None])
def test_the_statutory_list_says_who_must_act_and_by_when(study, budget):
    owned(study, ["federal", ""], write=["statutory"], year=2023, budget=budget)
    table = docx.Document(study.folder / "out" / "statutory.docx").tables[0]
    (federal, deadline), (unknown, term) = ([cell.text for cell in row.cells[-2:]] for row in table.rows[1:])
    assert "federal road" in federal and set(unknown) == {"_"}
    assert ("year 1 of the programme" in deadline) == bool(budget) and "GOST" not in deadline
    assert "1 to 3 days" in term


def test_a_work_of_several_signs_is_a_set_and_only_its_signs_are_pieces():
    works = WorkList(Story(blackspot.plan(ROOT / "examples" / "district"), "en"))
    line = line_of(works, "rail_stop_sign")  # a warning and a STOP sign on each approach
    assert (line.quantity, line.unit) == (1, "set")
    assert "signs, 4 in all" in line.particulars
    assert {row.unit for row in schedules(works)["signs"]} == {"item"}
    assert not [one for one in works.lines if one.unit == "item" and "in all" in one.particulars]


@pytest.mark.parametrize("places", [12, 13, 14])  # about as many as fill the first page
def test_the_statutory_list_is_never_signed_on_a_page_by_itself(study, office, places):
    crashes = [crash(10_000 * km + 50 * n, f"2023-0{n + 1}-15") for km in range(1, places + 1) for n in range(3)]
    study.plan(crashes, out=study.folder / "out", write=["statutory"], year=2023, lang="en")
    *_, signed = pdf_pages(office, study.folder / "out" / "statutory.docx")
    assert "Signature" in signed
    assert "outside" in signed  # a place's row


def assert_addresses_hold(plan):
    """No two sites share one, and any metre that its address lacks is explained."""
    for language in ("en", "ru"):
        assert len({site.where[language] for site in plan.sites}) == len(plan.sites)
    listed = Story(plan, "en").programme.works
    for site in plan.sites:
        strip = plan.drawings.sites[site.id]
        works = [*site.measures, *site.cut_short, *(one for one in listed if one.site == site.id)]
        for work in (one for one in works if one.unit == "m"):
            length = sum(end - start for start, end in map(strip.interval, work.ranges))
            if work.quantity != length:
                assert not any(thing.kind in ("line", "rumble", "barrier") for thing in work.things)
                assert f"{length} m" in work.counted_as["en"]


def test_the_demo_s_addresses_hold_their_quantities(demo):
    assert_addresses_hold(demo[0])
    lane = next(one for site in demo[0].sites for one in site.measures if one.id == "climbing_lane")
    assert "750 m at this address and 110 m beyond it" in lane.counted_as["en"]


@pytest.mark.parametrize("seed", range(4))
def test_any_study_s_addresses_hold_their_quantities(study, knowledge, seed):
    crashes, roads = random_study(seed, knowledge)
    assert_addresses_hold(study.plan(crashes, roads=roads))


@pytest.mark.parametrize("seed", range(3))
def test_mending_that_is_cut_short_is_counted_on_what_is_left(study, seed):
    crashes, options = random_case(seed)
    assert_addresses_hold(study.plan(crashes, **options))


def test_two_sites_near_one_cross_street_get_different_names(study):
    lenina = [(-1000, 0), (0, 0), (1000, 0)], {"name": "улица Ленина"}
    path = study.write("town.osm", osm([lenina, ([(0, -500), (0, 0), (0, 500)], {"name": "улица Мира"})]))
    crashes = [street_crash(middle + east, 0) for middle in (-300, 300) for east in (-10, 0, 10)]
    plan = study.plan(crashes, map=path, streets=True, year=2022)
    assert_addresses_hold(plan)
    for places in (plan.sites, plan.statutory.sites):
        east, west = sorted(one.name["en"] for one in places)
        assert east.endswith("m east of ул. Мира") and west.endswith("m west of ул. Мира")
