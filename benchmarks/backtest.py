"""Do forecasts come true? `python benchmarks/backtest.py` scores them on years that they have not seen.

Each three-year window of a network is forecast from that window alone, as the simple rankings are, and scored on the
next three years. Sverdlovsk has six years in all, so its later windows are scored on the years that remain.
"""

from collections import Counter
from dataclasses import replace
from datetime import date
from pathlib import Path

import numpy as np

from blackspot.advice.screening.backtest import Scorer
from blackspot.app.jobs.planning import load, prepare
from blackspot.app.jobs.screening import scorers
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import forecast
from blackspot.network.locate.network import locate
from blackspot.read.request import Request

ROOT = Path(__file__).parents[1]
DATA = ROOT.parent / "shared" / "data"
NETWORKS = {
    "Sverdlovsk": ("sverdlovsk-2015-2020.zip", range(2015, 2018), 100),
    "BR-116 south": ("brazil/br-116-south.csv", range(2010, 2021), None),
    "BR-163": ("brazil/br-163.csv", range(2014, 2021), None),
    "Pelotas": ("brazil/pelotas.csv", range(2010, 2021), None),
}
"""The file, the first year of each window, and the kilometres to score where that is not the top twentieth."""
RADII = (0, 1, 2, 3, 5)
PATTERNS = ("pedestrian", "head_on", "run_off")
PATTERN_SHARES = ("before", "forecast", "later", "later_elsewhere")
SCORED = ("crashes", "killed")
SITES, SHORT_M = ("sites", "short sites", "the worst short sites", "junctions"), 200
LEAST_LATER = 20
"""Crashes. Fewer say nothing of a forecast."""
STREET_SPLITS = ("2018-01-01", "2019-01-01")


def windows(path, first_years):
    loaded = load(Request({"study": [path]}, {}))
    last = max(crash.date for crash in loaded.records.crashes)
    for year in first_years:
        crashes = [crash for crash in loaded.records.crashes if crash.date.year >= year]
        own = replace(loaded, records=replace(loaded.records, crashes=crashes))
        before = prepare(Request({"study": [path]}, {"from": f"{year}-01-01", "to": f"{year + 2}-12-31"}), loaded=own)
        later = locate(own.records, date(year + 3, 1, 1), min(date(year + 5, 12, 31), last), own.knowledge)
        yield before, Scorer(before.screen, before.network, later, own.knowledge)


def smoothed(scorer, radius):
    """The counts within so many kilometres each way. ``around`` tapers, and two tapers differ by a plain sum."""
    history, counts = scorer.screen.model.history, scorer.counts
    tapered = [reach * history.around(counts, reach) if reach > 0 else 0 for reach in (radius, radius - 1)]
    return np.round(counts + tapered[0] - tapered[1])


def score_window(before, scorer, km):
    screen, sums = scorer.screen, Counter()
    km = km or len(screen.model.cells) // 20
    scores = {by: screen.score(by) for by in ("loss", "crashes")} | {one: smoothed(scorer, one) for one in RADII}
    for ranking, score in scores.items():
        (caught,) = scorer.caught(score, [km])
        sums.update({(ranking, name): getattr(caught, name) for name in SCORED})
    top = screen.order("loss")[:km]
    sums.update({("forecast", name): scorer.levelled[name][top].sum() for name in SCORED})
    sums.update({("happened", name): scorer.happened[name][top].sum() for name in SCORED})
    sums.update({"km": km, "held": km * scorer.held(top)})
    trend = scorer.happened["crashes"].sum() / screen.expected["crashes"].sum()
    sites = list(before.classified())
    for test in scorer.patterns(sites):
        sums[test.trait, "crashes"] += test.later_crashes
        for share in PATTERN_SHARES:
            sums[test.trait, share] += test.later_crashes * (getattr(test, share) or 0)
    sums.update(at_sites(scorer, sites, trend))
    return sums


def knots(scorer):
    """Places of 200 m about a crash, the thickest first, that have at least two crashes and do not overlap."""
    for road in scorer.earlier.roads.values():
        around = {middle: (middle - SHORT_M // 2, middle + SHORT_M // 2) for middle in road.positions}
        crashes, taken = {middle: road.between(*ends, closed=False) for middle, ends in around.items()}, []
        for middle in sorted(crashes, key=lambda middle: -len(crashes[middle])):
            if len(crashes[middle]) >= 2 and all(abs(middle - other) >= SHORT_M for other in taken):
                taken.append(middle)
                yield Site("", road, around[middle][0], around[middle][1] - 1, [], crashes[middle], around[middle])


def at_sites(scorer, sites, trend):
    """Crashes forecast, counted before, and seen later: at the detected sites, and at three groups of ``knots``.

    Short sites have three crashes or more, and the worst are the first tenth of them. At junctions most cards name one.
    """
    sums, knowledge = Counter(), scorer.knowledge
    level = scorer.happened["crashes"].sum() / scorer.counts.sum()
    codes = {code for code, values in knowledge.police.element_attributes.items() if "junction" in values}

    def at_junction(site):
        return 2 * sum(not codes.isdisjoint(one.crash.elements or ()) for one in site.crashes) > len(site.crashes)

    found = sorted(knots(scorer), key=lambda site: -len(site.crashes))
    short = [site for site in found if len(site.crashes) >= 3]
    groups = sites, short, short[: len(short) // 10], filter(at_junction, found)
    for group, some in zip(SITES, groups, strict=True):
        for site in some:
            sums[group, "forecast"] += trend * forecast(site, scorer.screen.model, knowledge).crashes.mean
            sums[group, "count"] += level * len(site.crashes)
            sums[group, "happened"] += len(scorer.later_at(site))
    return sums


def site_figures(sums):
    return {
        f"{title} at {group}": sums[group, name] / sums[group, "happened"]
        for group in SITES
        for title, name in (("total", "forecast"), ("count", "count"))
        if sums[group, "happened"] >= LEAST_LATER
    }


def figures(sums):
    best = {name: max(sums[radius, name] for radius in RADII) for name in SCORED}
    found = {f"{name} by {by}": sums[by, name] / best[name] for by in ("loss", "crashes") for name in SCORED}
    found |= {f"total {name}": sums["forecast", name] / sums["happened", name] for name in SCORED}
    found["held"] = sums["held"] / sums["km"]
    for trait in PATTERNS:
        found |= {f"{trait} {one}": sums[trait, one] / (sums[trait, "crashes"] or 1) for one in PATTERN_SHARES}
    return found | site_figures(sums)


def networks(data, names=NETWORKS):
    """For each network and for all pooled: what the forecast caught over what the best simple ranking did; its totals
    over the outcome; the share of intervals that held; and the crashes forecast at detected sites over the outcome."""
    found = {name: Counter() for name in (*names, "Pooled")}
    for name in names:
        file, first_years, km = NETWORKS[name]
        for before, scorer in windows(data / file, first_years):
            sums = score_window(before, scorer, km)
            found[name].update(sums)
            found["Pooled"].update(sums)
    return {name: figures(sums) for name, sums in found.items()}


def streets(cards, split):
    """For the worst twentieth of the streets: the crashes forecast as made and with the trend taken out, those that
    came, and what each ranking caught. And, as for the roads, forecast over outcome at the sites."""
    before, judges = scorers(Request({"study": [cards]}, {"streets": True}), split)
    scorer, sites = judges[True], [site for site in before.classified() if site.road.street]
    test = scorer.result("loss", sites)
    worst, trend = test.bands[0], scorer.happened["crashes"].sum() / scorer.screen.expected["crashes"].sum()
    caught = {one.name: min(one.caught, key=lambda mark: abs(mark.km - worst.km)) for one in test.rankings[:3]}
    return worst, caught, site_figures(at_sites(scorer, sites, trend))


def montana(folder):
    """For the top tenth of whole kilometres by rate: how far each forecast's total, and each kilometre, is out."""
    files = {"study": [folder], "columns": [ROOT / "examples" / "montana-columns.yaml"]}
    before = prepare(Request(files, {"from": "2019-01-01", "to": "2021-12-31"}))
    later = locate(before.records, date(2022, 1, 1), date(2023, 12, 31), before.knowledge)
    scorer, cells = (
        Scorer(before.screen, before.network, later, before.knowledge),
        before.screen.model.history.kilometres,
    )
    whole = np.flatnonzero((cells.aadt > 0) & (cells.length_km == 1))
    top = whole[np.argsort(-scorer.counts[whole] / cells.aadt[whole], kind="stable")][: len(whole) // 10]
    happened = scorer.happened["crashes"][top] / 2
    return {
        name: {
            "kilometres": len(top),
            "bias": float(values[top].sum() / happened.sum() - 1),
            "error": float(np.sqrt(np.mean((values[top] - happened) ** 2))),
        }
        for name, values in {"counts": scorer.counts / 3, "forecast": before.screen.expected["crashes"]}.items()
    }


if __name__ == "__main__":
    for network, found in networks(DATA).items():
        print(f"{network}:", ", ".join(f"{name} {value:.0%}" for name, value in found.items()))
    for split in STREET_SPLITS:
        worst, caught, found = streets(DATA / NETWORKS["Sverdlovsk"][0], split)
        print(f"Streets from {split}: {worst}", *caught.items(), sep="\n  ")
        print(" ", ", ".join(f"{name} {value:.0%}" for name, value in found.items()))
    for name, found in montana(DATA / "montana").items():
        print(f"Montana, {name} on {found['kilometres']} km: total {found['bias']:+.1%}, RMS {found['error']:.2f}")
