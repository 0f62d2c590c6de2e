"""Every speed target from one run: `python benchmarks/run.py [NAME...]`, after `pip install -e ".[bench]"`. Linux only.

docs/benchmarks.md has the figures and the method.
"""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import closing
from itertools import combinations
from pathlib import Path

import rivals
import seeded

CARDS = Path(__file__).parents[2] / "shared" / "data" / "sverdlovsk-2015-2020.zip"
BARE_PARSE = """
import sys, zipfile, xml.etree.ElementTree as tree
archive = zipfile.ZipFile(sys.argv[1])
for name in archive.namelist():
    tree.parse(archive.open(name))
"""


def process(*arguments: object, repeat: int = 1) -> tuple[float, float]:
    """The least seconds, and the peak megabytes, of a whole Python process."""
    times = []
    for _ in range(repeat):
        start = time.perf_counter()
        quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        _, status, used = os.wait4(subprocess.Popen([sys.executable, *map(str, arguments)], **quiet).pid, 0)
        assert status == 0, arguments
        times.append(time.perf_counter() - start)
    return min(times), used.ru_maxrss / 1024


def command(*arguments: object, repeat: int = 1) -> tuple[float, float]:
    return process("-m", "blackspot_cli", *arguments, repeat=repeat)


def timed(work: Callable[[], object], repeat: int = 1) -> float:
    def once() -> float:
        start = time.perf_counter()
        work()
        return time.perf_counter() - start

    return min(once() for _ in range(repeat))


def ratio(what: str, first: float, second: float, target: float, at_most: bool = True) -> None:
    holds = first / second <= target if at_most else first / second >= target
    bound = f"{'at most' if at_most else 'at least'} {target}: {'holds' if holds else 'MISSED'}"
    print(f"{what}: {first:.2f} s / {second:.2f} s = {first / second:.1f} ({bound})", flush=True)


def start(scratch: Path) -> None:
    command("demo", "--write", "json", "--out", scratch)
    ratio("why / --help", command("why", scratch, "S1", repeat=5)[0], command("--help", repeat=5)[0], 3)


def cards(scratch: Path) -> None:
    bare, plan = process("-c", BARE_PARSE, CARDS, repeat=3)[0], ("plan", CARDS, "--out", scratch)
    ratio("real cards, JSON / bare parse", command(*plan, "--write", "json", repeat=3)[0], bare, 3)
    ratio("  built-in engine", command(*plan, "--write", "json", "--engine", "builtin", repeat=3)[0], bare, 3)
    for what, study in (("starting", seeded.study(scratch / "tiny", 100)), ("reading and detecting too", CARDS)):
        seconds = command("sites", study, "--top", 1, repeat=3)[0]
        print(f"  of which {what}: {seconds:.2f} s = {seconds / bare:.1f}")
    screen, sites = (command(name, CARDS, "--json", repeat=3)[0] for name in ("screen", "sites"))
    ratio("real cards, screen / sites", screen, sites, 1.5)
    ratio("real cards, every report / bare parse", command(*plan, repeat=3)[0], bare, 10)


def growth(scratch: Path) -> None:
    for shape, crashes in (("country", 100_000), ("one road", 10_000), ("one address", 10_000)):
        runs = []
        for size in (crashes, 10 * crashes):
            study = seeded.study(scratch / f"{shape} {size}", size, shape, 90 if shape == "one road" else 300)
            runs.append(command("plan", study, "--write", "json", "--out", scratch / "out"))
        ratio(f"{shape}, {size:,} / {crashes:,} crashes", runs[1][0], runs[0][0], 12)
        counting = "import json, sys; print(len(json.load(open(sys.argv[1], 'rb'))['sites']))"
        sites = json.loads(subprocess.check_output([sys.executable, "-c", counting, scratch / "out" / "result.json"]))
        print(f"  {sites:,} sites, {runs[1][1]:,.0f} MB (under 2,048: {'holds' if runs[1][1] < 2048 else 'MISSED'})")


def streaming(scratch: Path) -> None:
    for padding in (0, 3000):
        path = seeded.padded_cards(scratch / "cards.xml", padding)
        print(f"sites on {path.stat().st_size / 2**20:.1f} MB of XML: {command('sites', path)[1]:.0f} MB")


def sliding(scratch: Path) -> None:
    from blackspot.detect.sites import detect
    from blackspot.jobs.planning import prepare
    from blackspot.read.request import Request

    job = prepare(Request({"study": [seeded.study(scratch, 100_000)]}, {}))
    with (scratch / "crashes.csv").open() as table:
        crashes = [(row["road"], int(row["km"]) * 1000 + int(row["m"])) for row in csv.DictReader(table)]
    counting = timed(rivals.linref_counts(crashes, job.knowledge.table_2_1.lengths_m), 2)
    ours = timed(lambda: detect(job.network, "sliding", [], job.knowledge, job.notices), 2)
    ratio("linref's counts / sliding detection", counting, ours, 20, at_most=False)


def programme(scratch: Path) -> None:
    import blackspot

    menus, found = seeded.options(scratch / "options.csv", 5000, 8), []
    budget = sum(menu[3][0] for menu in menus) // 3
    plain = timed(lambda: found.append(rivals.plain_programme(menus, budget)), 2)
    ours = timed(lambda: found.append(blackspot.programme(scratch / "options.csv", budget=budget)), 2)
    assert found[-1].gap <= 1e-4 and abs(found[-1].npv / found[0] - 1) <= 1e-4
    ratio(f"PuLP with CBC / programme (proven gap {found[-1].gap:.4%})", plain, ours, 3, at_most=False)


def engines(_: Path) -> None:
    from blackspot.diagnose.examination import Examiner
    from blackspot.forecast.site import forecast
    from blackspot.jobs.planning import prepare
    from blackspot.read.request import Request
    from blackspot.reason.engines import open_engine
    from blackspot.reason.rulebase import load_rules

    job = prepare(Request({"study": [CARDS]}, {}))
    rules, sites = load_rules(job.knowledge), job.classified()
    costs = job.book.death_cost, job.book.injury_cost
    shares = {site: forecast(site, job.screen.model, job.knowledge).loss_shares(*costs) for site in sites}
    examiner = Examiner(sites, job.network, rules, open_engine(rules.clauses, "builtin"), job.knowledge)
    examined = [examiner.examine(site, shares[site]) for site in sites]
    sections = [{name: fact.value for name, fact in one.facts.items()} for site in examined for one in site.sections]
    for name in ("durable", "builtin"):
        with closing(open_engine(rules.clauses, name)) as engine:
            seconds = timed(lambda engine=engine: list(map(engine.fire, sections)))
        print(f"{name}: {len(sections) / seconds:,.0f} sections a second ({len(sections)} on {len(rules.rules)} rules)")


def packages(_: Path) -> None:
    """All of a site's packages, and the best package with each of its 30 candidates."""
    from blackspot.knowledge.catalogue import CAPITALS
    from blackspot.knowledge.loading import load_knowledge
    from blackspot.package.choice import choose
    from blackspot.package.search import Item, Search

    def site(seed: int) -> None:
        generator, conflicts = random.Random(seed), [0] * 30
        for a, b in combinations(range(30), 2):
            if generator.random() < seed % 4 / 10:
                conflicts[a] |= 1 << b
                conflicts[b] |= 1 << a
        lives = [1, 2, 5, 10, 15]
        items = [
            Item(generator.uniform(0.03, 1), generator.choice(lives), 10 ** generator.uniform(4.5, 7.5), 0, c)
            for c in conflicts
        ]
        search = Search(items, [3e7] * 15, [1.12**-year for year in range(1, 16)])
        choose(search, [generator.choice(CAPITALS) for _ in items], [], settings)
        for index in range(30):
            search.best(one_of=[1 << index])

    settings = load_knowledge().settings.packages
    times = sorted(timed(lambda seed=seed: site(seed)) for seed in range(40))
    print(f"30 candidates, 40 sites: median {times[20]:.2f} s, worst {times[-1]:.2f} s")


# Whole processes come first: a child's peak memory counts that of its parent.
ALL = {one.__name__: one for one in (start, cards, streaming, growth, sliding, programme, engines, packages)}

if __name__ == "__main__":
    for name in sys.argv[1:] or ALL:
        if name in ("cards", "engines") and not CARDS.exists():
            print(f"{name}: skipped, for want of {CARDS.name}")
            continue
        with tempfile.TemporaryDirectory() as folder:
            ALL[name](Path(folder))
