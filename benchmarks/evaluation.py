"""Does `evaluate` find an effect that is known? `python benchmarks/evaluation.py` tries it on made-up networks.

Each network has three years before its works, a year of works, and three years after, when crashes are a tenth fewer
everywhere. The works are of one length in each trial.
"""

import csv
import tempfile
from itertools import product
from pathlib import Path
from typing import NamedTuple

import numpy as np

import blackspot

DATA = Path(__file__).parents[2] / "shared" / "data"
STEP_M, ROADS, ROAD_KM = 10, 4, 100
STEPS = ROADS * ROAD_KM * 1000 // STEP_M
BEFORE, DURING, AFTER, TREND = (2017, 2018, 2019), 2020, (2021, 2022, 2023), 0.9
WORLDS = ("even", "patchy", "unnamed", "named", "listed")
"""How crashes lie: evenly along each kilometre; differently on each 100 m; or half of them at junctions, which
nothing names, or the cards name, or the roads table lists."""
LENGTHS_M, EFFECTS = (100, 200, 1000, 5000), (0.0, 0.5)
MOST_WORKS, MOST_TREATED = {True: 40, False: 120}, 0.15
"""Works that are not picked for their crashes have few, so more are needed to show a bias."""


class World(NamedTuple):
    """True crashes a year on each step of the roads, laid end to end; and the steps that are the junctions' middles."""

    along: np.ndarray
    at_junctions: np.ndarray
    junctions: np.ndarray


def world(name, generator):
    def varying(shape, metres):
        return generator.gamma(shape, 1 / shape, STEPS * STEP_M // metres).repeat(metres // STEP_M)

    along, at_junctions = STEP_M / 1000 * varying(6, 20_000) * varying(3, 1000), np.zeros(STEPS)
    if name in ("even", "patchy"):
        return World(along * (varying(0.5, 100) if name == "patchy" else 1), at_junctions, np.array([], int))
    starts = np.arange(0, STEPS, 2000 // STEP_M)
    junctions = starts + generator.integers(20, 180, len(starts))
    sizes = generator.lognormal(-0.32, 0.8, len(junctions))
    for offset in range(-2, 3):
        at_junctions[junctions + offset] += sizes / 5
    return World(along / 2, at_junctions, junctions)


def starts_of_works(truth, before, steps, picked, generator):
    """The first step of each work: the stretches with most crashes before, or any. Short ones go to the junctions."""
    sums = np.convolve(before, np.ones(steps), "valid")
    starts = np.arange(0, len(sums), min(steps, 100))
    if len(truth.junctions) and steps * STEP_M < 1000:
        starts = truth.junctions - steps // 2
    on_road = ROAD_KM * 1000 // STEP_M
    starts = starts[(starts % on_road > 200) & (starts % on_road + steps < on_road - 200)]
    taken = []
    for start in starts[np.argsort(-picked * sums[starts] - generator.random(len(starts)))]:
        if all(abs(start - other) > steps for other in taken):
            taken.append(start)
        if len(taken) >= min(MOST_WORKS[picked], MOST_TREATED * STEPS / steps):
            break
    return taken


def address(metres):
    road, along = divmod(int(metres), ROAD_KM * 1000)
    return f"Road {road}", along // 1000 + 1, along % 1000


def stretch(first_m, last_m):
    (road, *start), (_, *end) = address(first_m), address(last_m)
    return {"road": road, "from": "{}+{:03d}".format(*start), "to": "{}+{:03d}".format(*end)}


def cards(counts, year, elements, generator):
    for step in np.repeat(np.arange(STEPS), counts):
        road, km, m = address(step * STEP_M + generator.integers(1, STEP_M))
        day = f"{year}-{generator.integers(1, 13):02d}-{generator.integers(1, 29):02d}"
        yield {"road": road, "km": km, "m": m, "date": day, "type": "collision", "killed": 0, "injured": 1} | elements


def trial(folder, name, length_m, effect, picked, seed):
    """What `evaluate` totals on one made-up network. ``picked`` works go where the years before were worst."""
    generator = np.random.default_rng([seed, WORLDS.index(name), length_m, int(100 * effect), picked])
    truth, steps = world(name, generator), length_m // STEP_M
    rates = np.array([truth.along, truth.at_junctions])
    counts = {year: generator.poisson(rates) for year in (*BEFORE, DURING)}
    starts = starts_of_works(truth, sum(counts[year].sum(axis=0) for year in BEFORE), steps, picked, generator)
    for start in starts:
        rates[:, start : start + steps] *= 1 - effect
    counts |= {year: generator.poisson(TREND * rates) for year in AFTER}
    elements = [{"elements": "priority_junction" if name == "named" and at_junction else ""} for at_junction in (0, 1)]
    dates = {"started": f"{DURING}-01-01", "date": f"{DURING}-12-31"}
    tables = {
        "crashes": [
            card
            for year, parts in counts.items()
            for part, named in zip(parts, elements, strict=True)
            for card in cards(part, year, named, generator)
        ],
        "works": [stretch(start * STEP_M, (start + steps) * STEP_M) | dates for start in starts],
    }
    if name == "listed":
        middles = truth.junctions * STEP_M + STEP_M // 2
        tables["roads"] = [stretch(middle - 10, middle + 10) | {"junction": "cross"} for middle in middles]
    for table, rows in tables.items():
        with (folder / f"{table}.csv").open("w", newline="", encoding="utf-8") as file:
            writer = csv.DictWriter(file, list(rows[0]))
            writer.writeheader()
            writer.writerows(rows)
    return blackspot.evaluate(**{table: folder / f"{table}.csv" for table in tables}).total


def trials(folder, name, length_m, effect, picked, seeds):
    """Over several networks: the bias of each estimate, and the share of the empirical Bayes intervals that hold."""
    totals = [trial(folder, name, length_m, effect, picked, seed) for seed in seeds]
    after = sum(total.after for total in totals)
    return {
        "naive": 1 - after / sum(total.naive.expected for total in totals) - effect,
        "bayes": 1 - after / sum(total.bayes.expected for total in totals) - effect,
        "held": float(np.mean([total.bayes.low <= effect <= total.bayes.high for total in totals])),
    }


def real_junctions(folder):
    return blackspot.evaluate(folder / "crashes.csv", roads=folder / "roads.csv", works=folder / "works.csv").total


if __name__ == "__main__":
    import sys

    seeds, held = range(int(sys.argv[1]) if sys.argv[1:] else 10), []
    with tempfile.TemporaryDirectory() as scratch:
        for name, picked in product(WORLDS, (True, False)):
            found = {key: trials(Path(scratch), name, *key, picked, seeds) for key in product(LENGTHS_M, EFFECTS)}
            held += [one["held"] for one in found.values()]
            biases = (f"{metres} m, {effect:.0%}: {100 * one['bayes']:+.0f}" for (metres, effect), one in found.items())
            naive = max(one["naive"] for one in found.values())
            print(f"{name}, {'picked' if picked else 'at random'}:", "; ".join(biases), end="; ")
            print(f"held {np.mean(held[-len(found) :]):.0%}; naive at worst {100 * naive:+.0f}", flush=True)
    print(f"All intervals: {np.mean(held):.0%} held")
    real = real_junctions(DATA / "junction-signals").bayes
    print(f"Real junctions: a rise of {-real.reduction:.1%} ({-real.high:.0%} to {-real.low:.0%})")
