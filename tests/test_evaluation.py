import json
import runpy

import numpy as np
import pytest
from pytest import approx

import blackspot
import simulated
from support import CASES, ROOT, crash, refusal, stretch, warnings


def trial(study, seed, effect, trend=1.0, late=False):
    """The worst tenth of kilometres in 2017-2019 is treated in 2020, or half of them in 2021."""
    roads, truth, generator = simulated.network(seed)
    counts = {year: generator.poisson(truth) for year in (2017, 2018, 2019)}
    worst = np.argsort(-sum(counts.values()) - generator.rand(len(truth)))[:60]
    done = np.full(len(truth), 9999)
    done[worst] = 2020 + late * (np.arange(60) % 2)
    counts |= {
        year: generator.poisson(truth * trend * np.where(done < year, 1 - effect, 1)) for year in range(2020, 2024)
    }
    crashes = [one for year, some in counts.items() for one in simulated.crashes_of(some, year, generator)]
    works = [
        stretch(1000 * km + 1, 1000 * km + 999, started=f"{done[km]}-01-01", date=f"{done[km]}-12-31") for km in worst
    ]
    files = {"roads": study.write("roads.csv", roads), "works": study.write("works.csv", works)}
    return blackspot.evaluate(study.write("crashes.csv", crashes), **files).total


@pytest.mark.parametrize(
    ("effect", "trend", "late"), [(0, 1, False), (0.3, 1, False), (0, 0.75, True), (0.3, 1.2, True)]
)
def test_the_true_effect_is_found_where_the_naive_estimate_is_fooled(study, effect, trend, late):
    totals = [trial(study, seed, effect, trend, late) for seed in range(12)]
    assert np.mean([total.bayes.reduction for total in totals]) == approx(effect, abs=0.05)
    assert sum(total.bayes.low <= effect <= total.bayes.high for total in totals) >= 9
    assert not effect or all(total.bayes.low > 0 for total in totals)
    assert trend > 1 or np.mean([total.naive.reduction for total in totals]) > effect + 0.1


@pytest.fixture
def small(study):
    """Six crashes in the two years before the work, one during it, and one in the year after."""
    days = [
        "2019-01-10",
        "2019-05-01",
        "2019-09-01",
        "2020-02-01",
        "2020-06-01",
        "2020-12-01",
        "2021-06-01",
        "2022-12-20",
    ]
    crashes = study.write("crashes.csv", [crash(10_100 + n, day) for n, day in enumerate(days)])
    return lambda *works, **more: blackspot.evaluate(crashes, works=study.write("done.csv", list(works)), **more)


WORK = stretch(10_000, 11_000, started="01.01.2021", date="31.12.2021")


def test_the_naive_estimate_by_hand(small):
    result = small(WORK | {"measure": "1.1.1; 1.1.2"})
    (work,) = result.works
    assert (work.before, work.after, work.years_before, work.years_after) == (6, 1, 2, 1)
    assert (work.naive.expected, work.naive.reduction) == (3, approx(2 / 3, abs=1e-4))
    assert work.naive.low < 0 < work.naive.high < 1
    odds = 0.63 / 0.37 + 0.27 / 0.73
    assert work.forecast == approx(odds / (1 + odds), abs=1e-4)
    assert (work.bayes, "too_thin_to_evaluate" in warnings(result)) == (None, True)


def test_overlapping_works_are_one_and_a_recent_one_waits(small):
    result = small(WORK, stretch(10_500, 12_000, date="01.06.2021"), stretch(8000, 9000, date="01.10.2022"))
    assert [(one.end, one.not_evaluated) for one in result.works] == [("9+000", "short_after"), ("12+000", None)]
    assert (result.works[0].naive, result.total.before) == (None, 6)
    assert "row 3: these works overlap" in warnings(result)["works_joined"]


def places(name):
    return blackspot.evaluate(CASES / name / "crashes.csv", works=CASES / name / "works.csv")


def test_junction_works_that_change_nothing_show_no_effect():
    total = (result := places("short-works")).total
    assert "spots_unnamed" not in warnings(result)
    assert (total.before, total.after, total.bayes.reduction) == (54, 54, approx(0, abs=0.1))
    assert total.bayes.low < 0 < total.bayes.high


def test_the_first_of_two_works_at_a_place_is_evaluated_up_to_the_second():
    first, second = (result := places("two-works-one-place")).works
    # From September 2018 to April 2024.
    assert (first.not_evaluated, first.years_after, second.years_before) == (None, 5.67, 5.67)
    assert (second.not_evaluated, "works_in_turn" in warnings(result)) == ("short_after", True)


def steady(years, rate=1.0, kilometres=150):
    generator = np.random.RandomState(0)
    return [one for year in years for one in simulated.crashes_of(generator.poisson(rate, kilometres), year, generator)]


def evaluated(study, crashes, *works, **options):
    return blackspot.evaluate(
        study.write("crashes.csv", crashes), works=study.write("done.csv", list(works)), **options
    )


def test_the_second_work_at_a_place_is_not_credited_with_the_first(study):
    """A junction has 24 crashes a year, then 12 after the first work, and still 12 after the second."""
    at_junction = [
        crash(50_490 + n, f"{year}-{n % 12 + 1:02d}-15")
        for year in range(2013, 2024)
        for n in range(12 + 12 * (year < 2017))
    ]
    works = [stretch(50_400, 50_600, started=f"{year}-01-01", date=f"{year}-12-31") for year in (2016, 2020)]
    first, second = evaluated(study, steady(range(2013, 2024)) + at_junction, *works).works
    assert [(one.years_before, one.years_after) for one in (first, second)] == [(3, 3), (3, 3)]
    assert (first.bayes.reduction, second.bayes.reduction) == (approx(0.5, abs=0.1), approx(0, abs=0.15))


@pytest.mark.parametrize("dates", [{"date": "2030-06-01"}, {"started": "2023-03-01", "date": ""}])
def test_an_unfinished_work_changes_no_other_figure(study, dates):
    crashes, work = steady(range(2017, 2024)), stretch(20_000, 30_000, started="2020-01-01", date="2020-12-31")
    alone, result = evaluated(study, crashes, work), evaluated(study, crashes, work, stretch(25_000, 140_000, **dates))
    assert (result.works[0], result.total) == (alone.works[0], alone.total)
    assert (result.works[1].not_evaluated, result.works[1].after) == ("unfinished", 0)
    assert "row 3: the work is not finished by 2023-12-31" in warnings(result)["work_unfinished"]


def test_touching_works_of_different_years_share_no_crash(study):
    crashes = [*steady(range(2015, 2024)), crash(30_000, "2015-06-01")]
    works = stretch(29_000, 30_000, date="2018-12-31"), stretch(30_000, 31_000, date="2021-12-31")
    first, second = evaluated(study, crashes, *works).works
    assert (first.years_after, second.years_before) == (5, 7)
    assert first.before == sum(one["km"] == 29 and one["date"] < "2019" for one in crashes)
    assert second.before == sum(one["km"] == 30 and one["date"] < "2022" for one in crashes)


def test_a_short_work_takes_the_whole_kilometre_where_addresses_have_no_metres(study):
    crashes = [one | {"m": ""} for one in steady(range(2017, 2024), 4)]
    result = evaluated(study, crashes, stretch(50_400, 50_600, date="2020-06-30"))
    assert (result.works[0].start, result.works[0].end, "work_widened" in warnings(result)) == (
        "50+000",
        "51+000",
        True,
    )


def test_short_works_on_a_road_with_no_known_junctions_are_said_to_be_doubtful(study):
    crashes = steady(range(2017, 2024))
    short, long = (evaluated(study, crashes, stretch(50_400, end, date="2020-06-30")) for end in (50_600, 52_000))
    assert ("spots_unnamed" in warnings(short), "spots_unnamed" in warnings(long)) == (True, False)


def test_one_year_before_is_said_to_be_little(study):
    result = evaluated(study, steady(range(2020, 2024)), stretch(50_000, 55_000, date="2021-01-31"))
    assert result.total.bayes and "one_year_before" in warnings(result)


@pytest.fixture
def town():
    """Twelve streets run east, and a lane crosses the first. That junction has 10 crashes a year, and 5 after 2020."""
    generator = np.random.RandomState(0)

    def card(street, year, month, latitude, longitude, **more):
        where = {"town": "T", "street": street, "latitude": round(latitude, 6), "longitude": round(longitude, 6)}
        return (
            where | {"date": f"{year}-{month % 12 + 1:02d}-15", "type": "collision", "killed": 0, "injured": 1} | more
        )

    crashes = []
    for year in range(2017, 2024):
        crashes += [
            card(f"Street {n % 12}", year, n // 12, 56 + n % 12 / 300, 60 + generator.rand() / 20) for n in range(144)
        ]
        crashes.append(card("Lane", year, 5, 56 - (year - 2016) / 1000, 60.025))
        crashes += [
            card("Street 0" if n else "Lane", year, n, 56, 60.025, elements="priority_junction")
            for n in range(10 if year <= 2020 else 5)
        ]
    return crashes


def street_work(street, coordinates="56.0 60.025"):
    return {"road": f"T, {street}", "coordinates": coordinates, "started": "2020-01-01", "date": "2020-12-31"}


@pytest.mark.parametrize("street", ["Street 0", "Lane"])
def test_a_work_at_a_street_junction_has_the_crashes_of_every_leg(study, town, street):
    (work,) = evaluated(study, town, street_work(street)).works
    assert (work.before, work.after) == (approx(30, abs=2), approx(15, abs=2))
    assert work.bayes.reduction == approx(0.5, abs=0.12)


def test_a_street_work_that_cannot_be_placed_is_explained(study, town):
    far = refusal(evaluated, study, town, street_work("Street 0", "60.025 56.0"))
    assert 'row 2, column "coordinates": the point lies' in far
    on_road = refusal(evaluated, study, steady([2019, 2021]), street_work("") | {"road": "A"})
    assert 'row 2, column "from": A is a road with kilometres' in on_road
    by_address = evaluated(study, town, stretch(1400, 1700, road="T, Street 0", date="2020-12-31"))
    assert "street_work_by_address" in warnings(by_address)


@pytest.fixture(scope="module")
def benchmark():
    return runpy.run_path(str(ROOT / "benchmarks" / "evaluation.py"))


@pytest.mark.parametrize(("world", "effect"), [("unnamed", 0.0), ("named", 0.5), ("listed", 0.0), ("patchy", 0.5)])
def test_works_of_100_m_that_were_picked_for_their_bad_years(benchmark, tmp_path, world, effect):
    found = benchmark["trials"](tmp_path, world, 100, effect, True, range(4))
    assert abs(found["bayes"]) < 0.1 < found["naive"]


def test_real_junctions_that_were_given_signals(benchmark, real_data):
    total = benchmark["real_junctions"](real_data / "junction-signals")
    assert (total.before, total.after) == (1536, 1929)
    assert 0.08 <= -total.bayes.reduction <= 0.28
    assert total.bayes.low < -0.18 < total.bayes.high  # by empirical Bayes on the original counts


@pytest.mark.parametrize(
    ("change", "told"),
    [
        ({"road": "B"}, 'row 2, column "road": no crash record names'),
        ({"to": "58+000"}, 'row 2, column "to": the work lies beyond 10+100–10+107'),
        ({"date": "soon"}, 'row 2, column "date"'),
        ({"started": "01.01.2022"}, 'row 2, column "started"'),
        ({"measure": "9.9.9"}, 'row 2, column "measure"'),
    ],
)
def test_bad_works_are_explained(small, change, told):
    assert told in refusal(small, WORK | change)


def test_two_results_are_compared_and_the_earlier_gives_the_forecast(study, cli, tmp_path):
    def cluster(metres, year):
        return [crash(metres + 50 * n, f"{year}-0{n + 1}-10", "run_off", 1) for n in range(3)]

    crashes = cluster(10_000, 2018) + cluster(20_000, 2018) + cluster(20_050, 2022) + cluster(30_000, 2022)
    study.write("study/crashes.csv", crashes)
    study.write("study/roads.csv", [stretch(9000, 11_000, barrier="missing")])
    study.write("study/works.csv", [stretch(10_000, 10_100, date="2020-12-31")])
    plans = [
        blackspot.plan(
            tmp_path / "study", method="statutory", start=start, end=end, out=tmp_path / name, write=["json"]
        )
        for name, start, end in (("old", "2018-01-01", "2020-12-31"), ("new", "2021-01-01", "2023-12-31"))
    ]
    found = json.loads(
        cli("evaluate", "study", "--earlier", "old", "--later", "new", "--to", "31.12.2021", "--json").stdout
    )
    assert [(one["status"], one["start"], one["end"]) for one in found["sites"]] == [
        ("new", "30+000", "30+100"),
        ("persisting", "20+000", "20+150"),
        ("gone", "10+000", "10+100"),
    ]
    assert found["works"][0]["forecast"] == approx(plans[0].sites[0].packages[0].reduction, abs=1e-4)
    assert "исчезло: 1" in cli("evaluate", "study", "--earlier", "old", "--later", "new", "--lang", "ru").stdout
    assert "results_reversed" in warnings(blackspot.evaluate(earlier="new", later="old"))
    assert "two results" in refusal(blackspot.evaluate, later="new")
