"""A site's advice fits what happened there, comes in stages, and is not barred by a usual unknown."""

import pytest
from pytest import approx

import blackspot
from blackspot.reporting.content import headlines
from blackspot.reporting.content.site_parts import SiteParts
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.work_list import WorkList
from support import crash, proposed, refusal, stretch

CROSSED = "Переход через проезжую часть в неустановленном месте (при наличии в зоне видимости перекрёстка)"
WALKED = "Ходьба вдоль проезжей части попутного направления вне населенного пункта"
STOOD = "Нахождение на проезжей части без цели её перехода"
FOOTWAYS, CROSSINGS = {"footway", "rural_footway"}, {"lit_crossing"}


def hit(*places, **more):
    dates = (f"{2021 + n % 3}-06-15" for n in range(len(places)))
    return [crash(at, day, "pedestrian", 1, 0, **more) for at, day in zip(places, dates, strict=True)]


def plain(text):
    return text.replace("\u00a0", " ")


def recommended(site):
    return set(site.package(site.recommended).measures) if site.recommended else set()


AT_RAIL, ANIMAL = {"type": "other", "elements": "rail_unprotected"}, {"type": "animal", "elements": ""}


@pytest.mark.parametrize(
    ("cards", "name"),
    [
        ([AT_RAIL] * 3, "ДТП на железнодорожном переезде"),
        ([ANIMAL] * 3, "Наезды на животных"),
        ([AT_RAIL, AT_RAIL, ANIMAL], "Прочие ДТП"),
    ],
)
def test_other_crashes_that_are_all_alike_are_called_what_they_were(study, cards, name):
    crashes = [crash(10_500, f"{2021 + n}-06-15", killed=1, **card) for n, card in enumerate(cards)]
    plan = study.plan(crashes, sites=[stretch(10_000, 11_000)], roads=[stretch(9000, 12_000, aadt=3000)])
    (site,) = plan.sites
    summary = site.harm_summary["ru"]
    assert name.lower() in summary.lower().partition(":")[0]
    assert name.lower() in headlines.leading_harm(site)["ru"].lower()
    assert name in [row[0] for row in next(SiteParts(Story(plan, "ru"), site).diagnosis()).rows]
    assert ("«СТОП» на переезде" in summary) == (cards[-1] is AT_RAIL)


@pytest.mark.parametrize("settlement", ["no", "yes"])
@pytest.mark.parametrize(
    ("card", "footway", "crossing"),
    [
        ({"violations": CROSSED}, False, True),
        ({"scheme": "820"}, False, True),
        ({"violations": WALKED}, True, False),
        ({"scheme": "840"}, True, False),
        ({"scheme": "840", "violations": STOOD}, True, False),
        ({"scheme": "820", "violations": STOOD}, False, False),
        ({}, True, True),
    ],
)
def test_footways_are_for_those_who_walk_and_crossings_for_those_who_cross(study, settlement, card, footway, crossing):
    roads = [stretch(10_000, 11_000, settlement=settlement, lanes=2)]
    names = proposed(study.site(roads, hit(10_400, 10_450, 10_500, **card), basis="cautious")).keys()
    assert (bool(names & FOOTWAYS), bool(names & CROSSINGS)) == (footway, crossing)


def test_a_missing_footway_claims_no_effect_where_everyone_was_crossing(study):
    roads = [stretch(10_000, 11_000, settlement="yes", footway="missing")]
    site = study.site(roads, hit(10_400, 10_450, 10_500, scheme="820"), basis="cautious")
    assert proposed(site)["footway"].not_appraised == "no_target"


def test_a_crossing_is_put_where_people_cross_and_not_where_more_walk(study):
    crashes = hit(10_200, 10_250, scheme="820") + hit(10_470, 10_480, 10_490, scheme="840")
    site = study.site([stretch(10_000, 11_000, settlement="yes", lanes=2)], crashes, basis="cautious")
    assert proposed(site)["lit_crossing"].stretches == ["10+075–10+375"]  # 300 m about 10+225


@pytest.fixture
def on_a_road(study):
    """Km 10 to 11 is the site. The other 19 km of the road, from km 1 to 21, have 2 pedestrians and 4 rollovers."""
    rest = hit(1_500, 4_500) + [crash(at, type="rollover") for at in (2_500, 6_500, 8_500, 20_500)]
    own = [crash(at, type="pedestrian", killed=1, scheme="820") for at in (10_400, 10_450)]
    own += [crash(at, type="rollover") for at in (10_000, 10_500, 11_000)]
    (site,) = study.plan(rest + own, basis="cautious", method="statutory").sites
    return site


def test_a_site_leads_with_what_happened_beside_the_rest_of_its_road(on_a_road):
    assert (on_a_road.start, on_a_road.end) == ("10+000", "11+000")
    rows = [(one.kind, one.crashes, one.killed, one.elsewhere) for one in on_a_road.happened]
    assert rows == [("pedestrian", 2, 2, approx(2 / 19, abs=1e-4)), ("run_off", 3, 0, approx(4 / 19, abs=1e-4))]
    summary = on_a_road.harm_summary["en"]
    assert summary.startswith(
        "The worst harm here was pedestrians hit (crashes: 2 of 5; killed: 2). "
        "Elsewhere on this road, the same length averages 0.1 such, and 0.3 in all. "
        "What the pedestrians were doing: crossing, 2."
    )
    assert "The most frequent were run-offs and rollovers: 3, against 0.2 elsewhere." in summary
    assert headlines.leading_harm(on_a_road)["en"] == "pedestrians hit (crashes: 2 of 5; killed: 2)"


def test_collisions_of_no_stated_kind_are_not_told_as_head_on_nor_set_beside_a_road_with_no_records(study):
    site = study.site(None, basis="cautious")
    assert site.harm[0].kind == "head_on"
    assert [(one.kind, one.crashes, one.elsewhere) for one in site.happened] == [("collision", 3, None)]
    assert site.harm_summary["en"].startswith("The worst harm here was collisions of no stated kind")


def crossing_plan(study, **road):
    roads, sites = [stretch(10_000, 11_000, settlement="yes", **road)], [stretch(10_000, 11_000)]
    crashes = hit(10_400, 10_420, 10_440, 10_460, 10_480, 10_500, scheme="820", light="day")
    return study.plan(crashes, roads=roads, sites=sites, basis="cautious", budget="50M")


def test_a_crossing_on_the_usual_two_lanes_is_funded_subject_to_a_check(study):
    plan = crossing_plan(study)
    (site,) = plan.sites
    crossing, signals = proposed(site)["lit_crossing"], proposed(site)["signalled_crossing"]
    assert "lit_crossing" in recommended(site)
    assert (crossing.hangs_on, crossing.check.attribute) == (None, "lanes")
    assert crossing.check.otherwise == ["signalled_crossing"]
    assert (signals.hangs_on, signals.check) == ("lanes", None)
    assert not any("signalled_crossing" in package.measures for package in site.packages)
    asked = site.to_survey[0]
    assert (asked.attribute, asked.decisive) == ("lanes", True)
    assert "lit_crossing" in asked.closes and "signalled_crossing" in asked.opens
    (funded,) = (one for one in plan.programme.works if one.measure == "lit_crossing")
    assert funded.year and funded.check == crossing.check
    story = Story(plan, "en")
    assert any("Check that the road has two lanes" in one.check_first for one in WorkList(story).lines)
    blocks = SiteParts(story, site).conclusions()
    told = plain(" ".join(one if isinstance(one, str) else " ".join(one.items) for one in blocks))
    assert "(subject to a check), 4.50 million RUB" in told
    assert "If not, the alternative is: build a lit crossing with pedestrian-called signals, 5.00 million RUB" in told


@pytest.mark.parametrize(("lanes", "work"), [(2, "lit_crossing"), (4, "signalled_crossing")])
def test_the_answer_settles_the_check(study, lanes, work):
    (site,) = crossing_plan(study, lanes=lanes).sites
    assert recommended(site) & {"lit_crossing", "signalled_crossing"} == {work}
    assert not any(one.check for one in site.measures)


def test_two_lanes_are_not_assumed_on_a_class_of_road_that_is_often_wider(study):
    (site,) = crossing_plan(study, aadt=14_500).sites
    assert proposed(site)["lit_crossing"].hangs_on == "lanes"
    assert "lit_crossing" not in recommended(site)
    assert "if a survey shows that the road has" in site.stages[1].reason["en"]


def test_a_misspelt_class_of_road_is_refused(study):
    rule = """
rules:
  - id: own.crossing
    source: {document: mr-2000, clause: ""}
    when: {settlement: true}
    assumes: {attribute: lanes, text: {en: two, ru: две}, usual: true, unusual_where: {catgory: Ia}}
    propose: lit_crossing
    because: {en: Ours., ru: Наше.}
"""
    assert "catgory" in refusal(study.site, None, rules=study.write("rules/own.yaml", rule).parent)


def test_stages_hold_each_work_by_its_class_and_say_why_one_is_empty(study):
    plan = crossing_plan(study, lanes=2)
    now, next_year, capital = plan.sites[0].stages
    assert (now.when, next_year.when, capital.when) == ("now", "next_year", "capital")
    assert (next_year.measures, next_year.cost, next_year.reason) == (["lit_crossing"], 4_500_000, None)
    assert (capital.measures, capital.cost) == ([], 0)
    assert "calls for no such work" in capital.reason["en"]
    stored = study.write("result.json", plan.model_dump_json())
    told = plain(blackspot.why(stored, plan.sites[0].id).render("en"))
    assert (
        "Second stage (repair): build a lit crossing with a refuge island (to be confirmed on site), 4.50 million RUB."
        in told
    )


def test_a_stage_whose_best_work_loses_money_names_it(study):
    roads = [stretch(10_000, 11_000, settlement="no", lanes=2, aadt=12_000)]
    crashes = [one | {"killed": 0, "injured": 1, "light": "day"} for one in hit(10_400, 10_450, scheme="820")]
    reason = study.site(roads, crashes, basis="cautious").stages[1].reason["en"]
    assert plain(reason) == "none. The best (build a lit crossing with a refuge island, 4.50 million RUB) does not pay."


def test_a_crossing_that_only_its_delay_stops_says_so(study):
    roads = [stretch(10_000, 11_000, settlement="no", lanes=2, aadt=14_000)]
    crashes = hit(10_400, 10_450, 10_500, scheme="820", light="dark_unlit")
    counted, apart = (study.site(roads, crashes, basis="cautious", delay=delay) for delay in ("counted", "apart"))
    assert proposed(counted)["lit_crossing"].cautious.npv < 0 < proposed(apart)["lit_crossing"].cautious.npv
    assert "would pay, but for its limit of 70 km/h" in counted.harm_summary["en"]
    assert "would pay, but" not in apart.harm_summary["en"]
