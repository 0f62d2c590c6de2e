"""Small studies written on the fly."""

import csv
from pathlib import Path

import pytest

import blackspot

ROOT = Path(__file__).parents[1]
DATA = ROOT / "tests" / "data"
CASES = DATA / "cases"
REAL_DATA = ROOT.parent / "shared" / "data"
NO_TABLES = ("write", "budget", "lock_in", "lock_out")
THREE_YEARS = {"start": "2021-01-01", "end": "2023-12-31"}


def address(metres):
    return f"{metres // 1000}+{metres % 1000:03d}"


def crash(metres, date="2022-06-15", type="collision", killed=0, injured=1, road="A", **more):
    row = {"road": road, "km": metres // 1000, "m": metres % 1000, "date": date, "type": type}
    return row | {"killed": killed, "injured": injured} | more


def stretch(start, end, road="A", **attributes):
    return {"road": road, "from": address(start), "to": address(end)} | attributes


def spans(result):
    return sorted((site.start, site.end) for site in result.sites)


def rows_of(path):
    with Path(path).open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def refusal(action, *arguments, **options):
    """The English text of the error that the action must raise; each problem must come in Russian too."""
    with pytest.raises(blackspot.InputError) as caught:
        action(*arguments, **options)
    assert all(problem["ru"] != problem["en"] for problem in caught.value.problems)
    return str(caught.value)


def warnings(result):
    return {one.code: one.text["en"] for one in result.warnings}


def case(name, **options):
    folder = CASES / name
    tables = {table: folder / f"{table}.csv" for table in ("roads", "posts", "sites")}
    return {"crashes": folder / "crashes.csv"} | {k: path for k, path in tables.items() if path.exists()} | options


class Study:
    def __init__(self, folder):
        self.folder = folder

    def write(self, name, content, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        if isinstance(content, list):
            with path.open("w", encoding=encoding, newline="") as file:
                writer = csv.DictWriter(file, list(dict.fromkeys(key for row in content for key in row)))
                writer.writeheader()
                writer.writerows(content)
        else:
            path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    def _run(self, job, crashes, options):
        if "out" in options:
            options.setdefault("write", ["json", "survey"])
        files = {k: self.write(f"{k}.csv", v) for k, v in options.items() if isinstance(v, list) and k not in NO_TABLES}
        return job(self.write("crashes.csv", crashes), **THREE_YEARS | options | files)

    def sites(self, crashes, **options):
        return self._run(blackspot.sites, crashes, options)

    def plan(self, crashes, **options):
        return self._run(blackspot.plan, crashes, options)

    def site(self, roads, crashes=None, where=(10_000, 11_000), **options):
        """The plan of one given site, by default with a fatal collision each year."""
        crashes = crashes or [crash(10_450 + 50 * n, f"{2021 + n}-06-15", killed=1) for n in range(3)]
        tables = {"roads": roads} if roads else {}
        return self.plan(crashes, sites=[stretch(*where)], **tables | options).sites[0]


def found(site):
    return {one.code: one for one in site.deficiencies}


def proposed(site):
    return {one.id: one for one in site.measures}
