"""Every speed target from one run: `python benchmarks/run.py [NAME...]`, after `pip install -e ".[bench]"`. Linux only.

docs/benchmarks.md has the figures and the method.
"""

import csv
import gc
import os
import random
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import closing, suppress
from functools import partial
from itertools import combinations
from pathlib import Path
from statistics import fmean, median

import psutil

import rivals
import seeded

CARDS = Path(__file__).parents[2] / "shared" / "data" / "sverdlovsk-2015-2020.zip"
MAPS = sorted((CARDS.parent / "maps").glob("*.pbf"))
COMMAND = "-m", "blackspot_cli"
QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
AS_ON_A_TERMINAL = "--top", "10"
READING_S = 3
"""Between opening a site and answering its question."""
BARE_PARSE = """
import sys, zipfile, xml.etree.ElementTree as tree
archive = zipfile.ZipFile(sys.argv[1])
for name in archive.namelist():
    tree.parse(archive.open(name))
"""


def process(*arguments: object, repeat: int = 1) -> float:
    """The least seconds of a whole Python process."""
    return timed(lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, **QUIET), repeat)


def command(*arguments: object, repeat: int = 1) -> float:
    return process(*COMMAND, *arguments, repeat=repeat)


def weighed(*arguments: object) -> tuple[float, float]:
    """The seconds of a command, and the peak megabytes of it and its helpers together, seen ten times a second."""
    start, peak = time.perf_counter(), 0
    main = psutil.Process(subprocess.Popen([sys.executable, *COMMAND, *map(str, arguments)], **QUIET).pid)
    while not (ended := os.wait4(main.pid, os.WNOHANG))[0]:
        with suppress(psutil.Error):
            peak = max(peak, main.memory_info().rss + sum(one.memory_full_info().uss for one in main.children()))
        time.sleep(0.1)
    _, status, used = ended
    assert status == 0, arguments
    return time.perf_counter() - start, max(peak / 2**20, used.ru_maxrss / 1024)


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
    ratio("why / --help", command("why", scratch, "S1", repeat=5), command("--help", repeat=5), 3)


def in_turn(first: Sequence[object], second: Sequence[object], rounds: int = 5) -> tuple[float, float]:
    """The mean seconds of two processes. A virtual machine's speed swings by a half within seconds, so each run of
    the first is followed by runs of the second that last half as long together.
    """
    firsts, seconds = list[float](), list[float]()
    for _ in range(rounds):
        firsts.append(process(*first))
        while sum(seconds) < sum(firsts) / 2:
            seconds.append(process(*second))
    return fmean(firsts), fmean(seconds)


def cards(scratch: Path) -> None:
    """A new study has all that ``init`` sets, and a budget. Every report is what ``plan`` writes unless told."""
    from blackspot.app.jobs.planning import new_settings
    from blackspot.common.options import FILES

    (study := scratch / "study").mkdir()
    shutil.copy(CARDS, study)
    (study / "settings.yaml").write_bytes(new_settings("en"))
    bare, plan = ("-c", BARE_PARSE, CARDS), (*COMMAND, "plan", *AS_ON_A_TERMINAL, "--out", scratch / "out")
    ratio("real cards, JSON / bare parse", *in_turn((*plan, CARDS, "--write", "json"), bare), 5.5)
    new = *plan, study, "--budget", "400M", "--write"
    ratio("a new study, JSON / bare parse", *in_turn((*new, "json"), bare), 12)
    ratio("a new study, every report / bare parse", *in_turn(new[:-1], bare, 3), 20)
    ratio("the same, passports and schemes too", *in_turn((*new, ",".join(FILES)), bare, 3), 20)


def screening(_: Path) -> None:
    screen, sites = ((*COMMAND, name, CARDS, "--json") for name in ("screen", "sites"))
    ratio("real cards, screen / sites", *in_turn(screen, sites, 10), 1.5)


def memory(megabytes: float, target: int) -> str:
    return f"{megabytes:,.0f} MB (under {target:,}: {'holds' if megabytes < target else 'MISSED'})"


def planned(study: Path, *options: str) -> tuple[float, float, int]:
    """The seconds, the megabytes and the sites of a plan."""
    seconds, megabytes = weighed("plan", study, *options, *AS_ON_A_TERMINAL, "--write", "json", "--out", study / "out")
    with (study / "out" / "result.json").open("rb") as stored:
        return seconds, megabytes, sum(piece.count(b'"to_survey":') for piece in iter(lambda: stored.read(2**24), b""))


def spread(scratch: Path) -> None:
    """The small study is timed twice before the large one and twice after, since the machine's speed swings."""
    few, many = (seeded.study(scratch / str(size), size, "spread", 200) for size in (30_000, 300_000))
    before = [planned(few)[0] for _ in range(2)]
    large = planned(many)
    after = [planned(few)[0] for _ in range(2)]
    ratio("plan, 300,000 / 30,000 crashes spread evenly", large[0], fmean(before + after), 12)
    print(f"  {large[2]:,} sites, {memory(large[1], 700)}")
    seconds, megabytes = weighed("plan", scratch / "300000", *AS_ON_A_TERMINAL, "--out", scratch / "reports")
    print(f"  with every report: {seconds:.0f} s, {memory(megabytes, 700)}")


def clustered(scratch: Path) -> None:
    seconds, megabytes, sites = planned(seeded.study(scratch, 1_000_000, "country", 60))
    print(f"plan, a million crashes clustered: {seconds:.0f} s, {sites:,} sites, {memory(megabytes, 2048)}")


def growth(scratch: Path) -> None:
    small, large = (weighed("screen", seeded.study(scratch / str(n), n, "country", 60)) for n in (10_000, 100_000))
    ratio(f"screen, 100,000 / 10,000 crashes ({large[1]:,.0f} MB)", large[0], small[0], 12)
    for shape, study, options in (
        ("in streets", seeded.towns, ["--streets"]),
        ("on one road", partial(seeded.study, shape="one road", road_km=90), []),
        ("at one address", partial(seeded.study, shape="one address"), []),
    ):
        few, many = (planned(study(scratch / f"{shape} {size}", size), *options) for size in (3000, 30_000))
        ratio(f"plan, 30,000 / 3,000 crashes {shape} ({many[2]:,} sites)", many[0], few[0], 12)


def routes(scratch: Path) -> None:
    options = "--basis", "cautious", "--corridors", "--budget", "300M"
    plan = *COMMAND, "plan", CARDS, *options, *AS_ON_A_TERMINAL, "--write", "json", "--out", scratch
    ratio("real cards, with routes / without", *in_turn((*plan, "--routes"), plan, 3), 1.5)
    few, many = (
        planned(seeded.study(scratch / str(size), size, "spread", 30), *options, "--routes") for size in (1000, 10_000)
    )
    ratio("plan with routes, 10,000 / 1,000 crashes", many[0], few[0], 12)


def wide_map(scratch: Path) -> None:
    path = scratch / "wide.osm.pbf"
    making = "import sys, seeded; seeded.wider_map(sys.argv[1], sys.argv[2:], 50)"
    subprocess.run([sys.executable, "-c", making, path, *MAPS], cwd=Path(__file__).parent, check=True)
    seconds, megabytes = weighed("sites", CARDS, "--streets", "--map", path)
    print(f"sites with a map of {path.stat().st_size / 2**20:.0f} MB: {seconds:.0f} s, {memory(megabytes, 1024)}")


def workbench(scratch: Path) -> None:
    """Through its pages, from the posted form to the page that shows the outcome."""
    from fastapi.testclient import TestClient

    from blackspot.app.workbench.site_view import middle
    from blackspot_cli.web.server import GC_THRESHOLDS, application

    gc.set_threshold(*GC_THRESHOLDS)
    shutil.copy(CARDS, scratch)
    (scratch / "settings.yaml").write_text("basis: cautious\ncorridors: true\nroutes: true\nstreets: true\n")
    app = application(scratch, 8765, "ru")
    bench, tab = app.state.session, TestClient(app, base_url="http://127.0.0.1:8765")

    def show(path: str, **query: str) -> None:
        while (page := tab.get(path, params=query)).status_code == 202:
            pass
        assert page.status_code == 200, page.text

    def post(path: str, **form: str) -> None:
        page = tab.post(path, data=form | {"revision": bench.state().revision})
        assert page.status_code == 200 or page.url.path == "/sites", page.text  # an answer may leave no site there

    show("/programme")
    plan = bench.sites(bench.state())
    print(f"a new budget: {timed(lambda: post('/budget', budget='200M')):.2f} s")
    assert bench.sites(bench.state()) is plan
    for part, in_town, attribute, value, leading in (
        ("road", False, "lighting", "missing", slice(7)),
        ("street", True, "lighting", "missing", slice(7)),
        ("road, which lengthens its period", False, "category", "IV", slice(7, 21)),
    ):
        answers, openings = [], []
        for site in [site for site in plan.sites if bool(site.town) is in_town][leading]:
            where = {"road": site.road, "at": middle(plan, site)}
            if attribute == "category" and not bench.site(bench.state(), (site.road, where["at"])):
                continue  # an earlier answer has ended it
            openings.append(timed(partial(show, "/site", **where)))
            tab.get("/site/funding", params=where)  # as the page does: it starts the plan of all sites
            time.sleep(READING_S)
            form = {"attribute": attribute, "value": value, "stretches": str(site.range), **where}
            answers.append(timed(partial(post, "/site/answer", **form)))
        verdict = "holds" if median(answers) < 1 else "MISSED"
        print(f"an answer on a {part}: {median(answers):.2f} s, at worst {max(answers):.2f} s (under 1: {verdict})")
        print(f"opening a site: {median(openings):.2f} s, at worst {max(openings):.2f} s")


def streaming(scratch: Path) -> None:
    for padding in (0, 3000):
        path = seeded.padded_cards(scratch / "cards.xml", padding)
        print(f"sites on {path.stat().st_size / 2**20:.1f} MB of XML: {weighed('sites', path)[1]:.0f} MB")


def sliding(scratch: Path) -> None:
    from blackspot.app.jobs.planning import prepare
    from blackspot.network.detect.sites import detect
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
    from blackspot.advice.diagnose.examination import Examiner
    from blackspot.advice.diagnose.likeness import patterns_of
    from blackspot.app.jobs.planning import prepare
    from blackspot.network.forecast.site import forecast
    from blackspot.read.request import Request
    from blackspot.reason.engines import open_engine
    from blackspot.reason.rulebase import load_rules

    job = prepare(Request({"study": [CARDS]}, {}))
    rules, sites = load_rules(job.knowledge), job.classified()
    costs = job.book.death_cost, job.book.injury_cost
    shares = {site: forecast(site, job.screen.model, job.knowledge).loss_shares(*costs) for site in sites}
    examiner = Examiner(rules, open_engine(rules.clauses, "builtin"), job.knowledge)
    patterns = patterns_of(job.network, sites, {}, job.knowledge)
    examined = [examiner.examine(site, sites[site], patterns.facts(site), shares[site]) for site in sites]
    sections = [{name: fact.value for name, fact in one.facts.items()} for site in examined for one in site.sections]
    for name in ("durable", "builtin"):
        with closing(open_engine(rules.clauses, name)) as engine:
            seconds = timed(lambda engine=engine: list(map(engine.fire, sections)))
        print(f"{name}: {len(sections) / seconds:,.0f} sections a second ({len(sections)} on {len(rules.rules)} rules)")


def packages(_: Path) -> None:
    """All of a site's packages, and the best package with each of its 30 candidates."""
    from blackspot.advice.package.choice import choose
    from blackspot.advice.package.search import Item, Search
    from blackspot.advice.stream import Discounting, Stream
    from blackspot.knowledge.catalogue import CAPITALS
    from blackspot.knowledge.loading import load_knowledge

    def site(seed: int) -> None:
        generator, conflicts = random.Random(seed), [0] * 30
        for a, b in combinations(range(30), 2):
            if generator.random() < seed % 4 / 10:
                conflicts[a] |= 1 << b
                conflicts[b] |= 1 << a
        lives = [1, 2, 5, 10, 15]
        items = [
            Item(generator.uniform(0.03, 1), Stream(10 ** generator.uniform(4.5, 7.5), generator.choice(lives)), c)
            for c in conflicts
        ]
        search = Search(items, 3e7, Discounting(0.12))
        choose(search, [generator.choice(CAPITALS) for _ in items], [], settings)
        for index in range(30):
            search.best(one_of=[1 << index])

    settings = load_knowledge().settings.packages
    times = sorted(timed(lambda seed=seed: site(seed)) for seed in range(40))
    print(f"30 candidates, 40 sites: median {times[20]:.2f} s, worst {times[-1]:.2f} s")


# Whole processes come first: a child's peak memory counts that of its parent.
_WHOLE = start, cards, screening, streaming, spread, clustered, growth, routes, wide_map
ALL = {one.__name__: one for one in (*_WHOLE, workbench, sliding, programme, engines, packages)}

if __name__ == "__main__":
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # an installed package is not compiled again at every start
    for name in sys.argv[1:] or ALL:
        if name in ("cards", "screening", "routes", "wide_map", "workbench", "engines") and not CARDS.exists():
            print(f"{name}: skipped, for want of {CARDS.name}")
            continue
        with tempfile.TemporaryDirectory() as folder:
            ALL[name](Path(folder))
