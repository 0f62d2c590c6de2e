"""A programme replayed on later crashes. A death costs 22,000,000 roubles, an injury 668,000, and the rate is 12%."""

import json
import zipfile

import pytest
from pytest import approx

import blackspot
from blackspot.app.jobs.planning import split_at
from blackspot.read.request import Request
from blackspot.results.programme import Work
from support import ROOT, crash, refusal, stretch
from towns import street_crash

DEATH, INJURY = 22_000_000, 668_000
SPLIT, END = "2024-01-01", "2025-12-31"
EVERY_KIND = ["pedestrian", "cyclist", "head_on", "angle", "rear_end", "run_off", "parked", "other"]
EARLIER = [crash(10_500, f"{year}-0{year - 2019}-15") for year in (2021, 2022, 2023)]
DISTRICT = ROOT / "examples" / "district"


def annuity(years):
    return (1 - 1.12**-years) / 0.12


def work(where="10+000–11+000", factor=0.5, kinds=EVERY_KIND, condition=None, killed=None, **more):
    effects = [{"kinds": kinds, "condition": condition, "factor": factor, "killed": killed or factor}]
    fixed = {"site": "R1", "package": "P1", "measure": "any", "year": 1, "capital": "repair", "planning": "annual"}
    return Work(**fixed | {"cost": 1e6, "life": 1, "road": "A", "stretches": [where], "effects": effects} | more)


def death(metres=10_500, date="2024-07-15", **more):
    return crash(metres, date, **{"type": "run_off", "killed": 1, "injured": 0} | more)


def in_months(years, months=range(1, 13), each=8, road="B"):
    return [crash(1000 * n + 100, f"{y}-{m:02d}-10", road=road) for y in years for m in months for n in range(each)]


@pytest.fixture
def replay(study):
    """Works on the crashes of two later years."""

    def run(works, later, earlier=EARLIER, posts=None, **options):
        files = {"study": [study.write("crashes.csv", [*earlier, *later])]}
        files |= {"posts": [study.write("posts.csv", posts)]} if posts else {}
        split = split_at(Request(files, {"from": "2021-01-01", "to": END} | options), SPLIT)
        return split.replayer(None).prevention.of(works)

    return run


def test_a_work_acts_on_the_later_crashes_that_lie_on_it(replay):
    elsewhere = [death(9_999), death(11_000), death(road="B"), death(type="pedestrian")]
    one = work(factor=0.75, killed=0.6, kinds=["run_off"], life=5, upkeep=1e5)
    found = replay([one], [death(10_000, killed=2, injured=4), *elsewhere])
    assert (found.crashes, found.killed, found.cost) == (2, approx(2 * 0.4 / 2), 1e6)
    assert found.benefit == approx((2 * 0.4 * DEATH + 4 * 0.25 * INJURY) / 2 * annuity(5))
    assert found.integral_cost == approx(1e6 + 1e5 * annuity(5))


def test_mending_and_unfunded_works_are_not_replayed(replay):
    found = replay([work(package=None), work(year=None)], [death()])
    assert (found.killed, found.benefit, found.cost) == (0, 0, 0)


def test_a_work_acts_over_its_reach(replay):
    assert replay([work("10+000–10+100", reach=["10+000–10+600"])], [death()]).killed == 0.25


def test_works_that_meet_combine_year_by_year(replay):
    """Odds of 1 and 1/4 prevent 5/9 together. The second is built in year 2, and outlives the first by a year."""
    found = replay([work(life=2), work(factor=0.8, life=2, year=2, site="S1")], [death()])
    assert found.killed == approx(5 / 9 / 2, abs=1e-4)
    assert found.benefit == approx(DEATH / 2 * (0.5 / 1.12 + 5 / 9 / 1.12**2 + 0.2 / 1.12**3))
    assert found.integral_cost == approx(1e6 + 1e6 / 1.12)


def test_a_crash_on_the_border_of_two_works_is_prevented_once(replay):
    assert replay([work("10+000–10+500"), work("10+500–11+000")], [death()]).killed == 0.25


def test_the_benefit_grows_with_traffic(replay):
    assert replay([work(life=2)], [death()], growth=0.1).benefit == approx(DEATH / 4 * (1 / 1.12 + 1.1 / 1.12**2))


def test_a_crash_known_to_the_kilometre_counts_by_the_share_covered(replay):
    """Of its 800 m, 100 have one work, 100 have two, and 200 have the other."""
    works, posts = [work("10+000–10+200"), work("10+100–10+400")], [{"road": "A", "km": 10, "length_m": 800}]
    found = replay(works, [death(m="")], posts=posts)
    assert (found.crashes, found.killed) == (0.5, approx((3 / 8 * 1 / 2 + 1 / 8 * 2 / 3) / 2, abs=1e-4))


def test_what_a_record_does_not_tell_takes_its_usual_share(replay):
    head_on = replay([work(kinds=["head_on"])], [death(type="collision")])
    assert head_on.killed == approx(0.243 / (0.243 + 0.122 + 0.115) / 4, abs=1e-4)
    hurt = [
        death(killed=0, injured=1, light=light, date=f"2024-0{n}-01")
        for n, light in enumerate(["", "dark_unlit", "day"], 1)
    ]
    assert replay([work(condition="dark")], hurt).benefit == approx((0.29 + 1 + 0) * INJURY / 4 / 1.12)
    in_the_dark = 0.29 * 1.3 / (0.29 * 1.3 + 0.71)  # such a crash is 1.3 times as deadly there
    assert replay([work(condition="dark")], [death()]).killed == approx(in_the_dark / 4, abs=1e-4)
    assert replay([work(condition="wet")], [death()]).killed == approx(0.18 / 4)


def test_a_harmful_work_loses(replay):
    found = replay([work(factor=1.2)], [death()])
    assert found.low.killed < found.killed == -0.1 < found.high.killed <= 0


@pytest.mark.parametrize(("deaths", "low", "high"), [(0, 0, 2.996), (1, 0.0513, 4.744), (4, 1.366, 9.154)])
def test_equal_crashes_have_the_poisson_interval(replay, deaths, low, high):
    found = replay([work()], [death(road="B"), *(death(10_100 + 100 * n) for n in range(deaths))])
    assert (found.low.killed, found.high.killed) == approx((low / 4, high / 4), abs=1e-3)
    assert found.high.benefit == approx(high / 4 * DEATH / 1.12, rel=1e-3)


def test_missing_months_are_not_free_of_crashes(replay):
    others = [*in_months([2021, 2022, 2023, 2024]), *in_months([2025], range(7, 13))]
    assert replay([work()], [death(), *others]).killed == approx(0.5 / 1.5, abs=1e-4)


def test_nor_are_those_after_one_road_has_lost_its_records(replay):
    own = [row | {"km": row["km"] + 20} for row in in_months([2021, 2022, 2023, 2024], road="A")]
    assert replay([work()], [death(), *own, *in_months(range(2021, 2026))]).killed == approx(0.5)


def test_a_quiet_spell_on_one_road_counts(replay):
    own = [row | {"km": row["km"] + 20} for row in in_months([2021, 2022, 2023, 2025], road="A")]
    assert replay([work()], [death(), *own, *in_months(range(2021, 2026))]).killed == approx(0.25)


def test_dates_that_tell_the_year_alone_leave_no_month_missing(replay):
    rows = in_months(range(2021, 2026), [1], each=40)
    assert (
        replay([work()], [death(date="2024-01-10"), *rows], earlier=[death(date="2021-01-10")], to=None).killed == 0.25
    )


def test_a_junction_keeps_the_leg_that_the_plan_chose(study):
    """The later crashes name the other street, and are so many that it would take the junction."""

    def street(name, east, north, dates, **more):
        places = [(300 * n * east, 300 * n * north) for n in (-2, -1, 1, 2)]
        at_junction = (street_crash(0, 0, name, day, elements="signal_junction", **more) for day in dates)
        return [*(street_crash(*place, name, "2021-03-01") for place in places), *at_junction]

    rows = street("ул Ленина", 1, 0, ["2022-02-01", "2022-05-01", "2022-08-01"])
    rows += street(
        "ул Мира", 0, 1, [f"{year}-{month:02d}-01" for year in (2024, 2025) for month in (3, 7, 11)], killed=1
    )
    split = split_at(Request({"study": [study.write("crashes.csv", rows)]}, {"streets": True, "to": END}), SPLIT)
    (host,) = (road for road in split.before.network.roads.values() if road.junctions)
    assert "Ленина" in host.name
    found = split.replayer(None).prevention.of([work("0+000–99+000", road=host.name)])
    assert found.killed == 6 * 0.5 / 2


@pytest.fixture
def ranked_plan(study):
    """Too few records to fit, so the forecast is the count: km 10 leads, then 12 in a village, then 14, then 16."""
    counts = {10: 9, 12: 6, 14: 3, 16: 1}
    earlier = [
        death(1000 * km + 300 + 40 * n, f"{2021 + n % 3}-{1 + n:02d}-15", injured=1)
        for km, count in counts.items()
        for n in range(count)
    ]
    head_on = death(14_500, "2025-05-15", type="collision", violations="oncoming")
    later = [death(10_500, "2024-04-15"), death(12_500, "2024-11-15"), head_on, death(16_500, "2025-11-15")]
    roads = [stretch(12_000, 13_000, settlement=True)]

    def run(**options):
        options = {"basis": "cautious", "mending": "apart", "end": END, "backtest": SPLIT} | options
        return study.plan([*earlier, *later], roads=roads, **options)

    return run


def test_the_rule_lays_whole_kilometres_down_the_forecast_outside_settlements(ranked_plan):
    """Strips cost 1,000,000 a kilometre and 80,000 a year for five years. They prevent 15% and 32% of these deaths."""
    plan = ranked_plan(budget=2_900_000)
    strips, method = plan.backtest.rivals
    assert (strips.name, method.name, strips.cost, strips.killed) == ("strips", "method", 2e6, approx(0.47 / 2))
    assert strips.benefit == approx(0.47 / 2 * DEATH * annuity(5))
    assert strips.integral_cost == approx(2 * (1e6 + 80_000 * annuity(5)))
    assert (str(plan.period.end), plan.backtest.scored.years, plan.backtest.crashes) == ("2023-12-31", 2, 4)


def test_the_rule_spends_each_years_budget_in_that_year(ranked_plan):
    strips = ranked_plan(budget=[1e6, 1e6]).backtest.rivals[0]
    assert strips.benefit == approx((0.15 + 0.32 / 1.12) / 2 * DEATH * annuity(5))


def test_the_trend_is_the_later_loss_over_the_forecast(study, ranked_plan):
    test = ranked_plan().backtest
    forecast = blackspot.screen(study.folder / "crashes.csv", roads=study.folder / "roads.csv", end="2023-12-31")
    assert test.trend == approx(4 * DEATH / 2 / sum(one.expected.loss for one in forecast.stretches), abs=1e-4)
    assert test.levelled.benefit == approx(test.promised.benefit * test.trend, rel=1e-3)


@pytest.mark.parametrize("options", [{}, {"budget": [4e6, 9e6], "mending": "apart", "delay": "apart"}])
def test_the_promise_is_that_of_a_plan_which_never_saw_the_later_years(options):
    blind = blackspot.plan(DISTRICT, basis="cautious", end="2022-12-31", **options)
    tested = blackspot.plan(DISTRICT, basis="cautious", backtest="2023-01-01", **options)
    assert (blind.backtest, blind.sites, blind.programme) == (None, tested.sites, tested.programme)
    chosen = {one.id: (one.recommended, 1) for one in blind.sites if one.recommended}
    if blind.programme:
        chosen = {one.site: (one.package, one.year) for one in blind.programme.selected}
    benefit = cost = 0
    for site in (site for site in blind.sites if site.id in chosen):
        name, year = chosen[site.id]
        figures, expected = site.package(name).cautious, site.expected
        for n, (killed, injured) in enumerate(zip(figures.killed_reductions, figures.injured_reductions, strict=True)):
            killed = killed * expected.crashes * expected.killed_per_crash + sum(figures.killed_beyond[n : n + 1])
            injured = injured * expected.crashes * expected.injured_per_crash + sum(figures.injured_beyond[n : n + 1])
            benefit += (killed * DEATH + injured * INJURY) / 1.12 ** (n + year)
        cost += site.package(name).cost
    assert (tested.backtest.promised.benefit, tested.backtest.replayed.cost) == approx((benefit, cost), rel=1e-3)
    assert all(0 < one.cost <= sum(options.get("budget", [cost])) for one in tested.backtest.rivals)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"backtest": "soon"}, '--backtest needs a date, such as 2022-01-01, and "soon"'),
        ({"backtest": ""}, "--backtest needs a date"),
        ({"backtest": "2020-01-01"}, "must have crashes before it and after it"),
        ({"backtest": "2025-12-01"}, "must have crashes before it and after it"),
        ({"renew": True}, "cannot be used with --renew"),
        ({"year": 2024}, "The statutory list of 2024"),
    ],
)
def test_what_cannot_be_replayed_is_refused(ranked_plan, options, words):
    assert words in refusal(ranked_plan, **options)


@pytest.mark.parametrize(("language", "words"), [("en", "only where the money went"), ("ru", "туда ли направлены")])
def test_the_terminal_and_the_reports_tell_it_and_verify_checks_it(cli, tmp_path, language, words):
    done = cli("plan", DISTRICT, "--backtest", "2023-01-01", "--write", "json,html,docx", "--lang", language)
    out = tmp_path / "out"
    with zipfile.ZipFile(out / "report.docx") as word:
        texts = done.output, (out / "report.html").read_text("utf-8"), word.read("word/document.xml").decode()
    assert all(words in text for text in texts)
    assert blackspot.verify(out).same
    stored = json.loads((out / "result.json").read_bytes())
    stored["backtest"]["replayed"]["killed"] += 1
    (out / "result.json").write_text(json.dumps(stored))
    (difference,) = blackspot.verify(out).differences
    assert "backtest.replayed.killed" in difference["en"]
