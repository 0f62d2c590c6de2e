"""Times and memory on this machine: `python benchmarks/run.py`. The data is seeded; docs/benchmarks.md has figures."""

import random
import subprocess
import sys
import tempfile
import time
from itertools import combinations
from pathlib import Path

from blackspot.knowledge.loading import load_knowledge
from blackspot.knowledge.vocabulary import CAPITALS
from blackspot.package.choice import choose
from blackspot.package.search import Item, Search

CARDS = Path(__file__).parents[2] / "shared" / "data" / "sverdlovsk-2015-2020.zip"
MEASURED = """
import resource, sys
from blackspot_cli.main import run
try:
    run()
finally:
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr)
"""


def command(*arguments: object) -> str:
    """Seconds and peak memory of a whole process (Linux)."""
    start = time.perf_counter()
    done = subprocess.run([sys.executable, "-c", MEASURED, *map(str, arguments)], capture_output=True, check=True)
    return f"{time.perf_counter() - start:.1f} s, {int(done.stderr.split()[-1]) / 1024:.0f} MB"


def thirty_candidates(seed: int) -> float:
    """Seconds for all of a site's packages, and for the best package with each candidate."""
    dice, conflicts = random.Random(seed), [0] * 30
    for a, b in combinations(range(30), 2):
        if dice.random() < seed % 4 / 10:
            conflicts[a] |= 1 << b
            conflicts[b] |= 1 << a
    lives = [1, 2, 5, 10, 15]
    items = [Item(dice.uniform(0.03, 1), dice.choice(lives), 10 ** dice.uniform(4.5, 7.5), 0, c) for c in conflicts]
    start = time.perf_counter()
    search = Search(items, [3e7] * 15, [1.12**-year for year in range(1, 16)])
    choose(search, [dice.choice(CAPITALS) for _ in items], [], load_knowledge().settings.packages)
    for index in range(30):
        search.best(one_of=[1 << index])
    return time.perf_counter() - start


def padded_cards(path: Path, padding: int) -> Path:
    """2,000 cards, each with that many elements which the reader passes over."""
    with path.open("w", encoding="utf-8") as file:
        file.write("<dtpCardList>")
        for n in range(2000):
            file.write(f"<tab><date>01.06.2022</date><RAN>1</RAN><dor>A</dor><km>{n + 1}</km><m>5</m>")
            file.write("<color>Неустановленный</color>" * padding + "</tab>\n")
        file.write("</dtpCardList>")
    return path


def main() -> None:
    load_knowledge()
    times = sorted(map(thirty_candidates, range(40)))
    print(f"30 candidates, 40 sites: median {times[20]:.2f} s, worst {times[-1]:.2f} s")
    with tempfile.TemporaryDirectory() as scratch:
        for padding in (0, 3000):
            path = padded_cards(Path(scratch) / "cards.xml", padding)
            print(f"sites on {path.stat().st_size / 2**20:.1f} MB of XML: {command('sites', path)}")
        print("demo:", command("demo", "--out", scratch))
        print("why on the demo:", command("why", scratch, "S1"))
        for engine in ("durable", "builtin") if CARDS.exists() else ():
            options = "--write", "json", "--engine", engine, "--out", scratch
            print(f"plan on the real cards, {engine}:", command("plan", CARDS, *options))


if __name__ == "__main__":
    main()
