"""Other processes take part of the work. Nothing that a user gets may depend on which part."""

import itertools
import os
import sys
import zipfile
from concurrent.futures import Future
from contextlib import closing

import pytest

import blackspot
import cards
from blackspot.app import site_planner
from blackspot.common import elsewhere
from blackspot.read import ahead, card_xml
from blackspot.reporting.drawing import raster
from blackspot.reporting.excel import workbook
from support import crash, refusal, stretch
from towns import street_crash

PID = "__import__('os').getpid()"


@pytest.fixture
def helpers(monkeypatch):
    """Call it, and from then on a helper takes every other turn, however small the job and however few the cores."""

    def has_room(helper):
        return helper._started.result() and next(turns)

    def ask(helper, batch, plain=elsewhere._Helper.ask):
        (reply := plain(helper, batch)).exception()  # waited for, or the main process would take the batch back
        return reply

    def send_for_them():
        monkeypatch.setattr(elsewhere._Helper, "ask", ask)
        monkeypatch.setattr(elsewhere, "cores", lambda: 2)
        monkeypatch.setattr(elsewhere._Helper, "has_room", property(has_room))
        monkeypatch.setattr(site_planner, "_SITES_FOR_A_HELPER", 1)
        monkeypatch.setattr(site_planner, "_LEAST_BATCH", 2)
        monkeypatch.setattr(ahead, "_WORTH_SENDING", 0)

    turns = itertools.cycle([True, False])
    monkeypatch.setattr(elsewhere, "cores", lambda: 1)
    return send_for_them


def calls_here(monkeypatch, owner, name):
    """A helper knows nothing of the patch, so it counts only what this process does."""
    calls, plain = [], getattr(owner, name)
    monkeypatch.setattr(owner, name, lambda *arguments: calls.append(arguments) or plain(*arguments))
    return calls


def shared(work, tasks, batch=1):
    with closing(elsewhere.Team(work, 1)) as team:
        return [made.get() for _, made in team.share(tasks, lambda _: batch)]


def test_another_process_does_the_work():
    assert elsewhere.start(eval, PID)() != os.getpid()


def test_it_is_done_here_where_python_cannot_be_started(monkeypatch, tmp_path, caplog):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    assert elsewhere.start(sorted, [2, 1])() == [1, 2]
    assert shared(abs, [-1, -2]) == [1, 2]
    assert "A helper process failed" in caplog.text and "absent" in caplog.text


def test_a_fault_of_the_work_is_not_lost():
    with pytest.raises(ValueError, match="seven"):
        elsewhere.start(int, "seven")()


@pytest.mark.parametrize("threshold", ["_WORTH_A_HELPER", "_LARGE"])
def test_a_workbook_written_elsewhere_or_on_disk_is_the_same(demo, tmp_path, monkeypatch, threshold):
    def parts(rows):
        monkeypatch.setattr(workbook, threshold, rows)
        blackspot.report(demo[1], write=["xlsx"], out=tmp_path / str(rows), lang="ru")
        with zipfile.ZipFile(tmp_path / str(rows) / "programme.xlsx") as book:
            return {name: book.read(name) for name in book.namelist() if name.startswith("xl/")}

    assert parts(0) == parts(10**9)


def test_a_picture_that_two_documents_show_is_drawn_once(monkeypatch):
    def square(side):
        return f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {side} {side}"></svg>'

    def start(work, share):
        asked.extend(share)
        return lambda: work(share)

    asked, pictures = [], raster.Pictures()
    monkeypatch.setattr(elsewhere, "start", start)
    pictures.start(map(square, range(10, 210, 10)))
    pictures.start(map(square, range(110, 310, 10)))
    assert sorted(asked) == sorted(map(square, range(10, 310, 10)))
    widths = [int.from_bytes(pictures.png(square(side))[16:20]) for side in (10, 150, 300, 500)]
    assert widths == [16, 240, 480, 800]  # the last was never started


def test_a_team_answers_in_the_order_of_the_tasks(helpers):
    helpers()
    found = shared(eval, [f"{n}, {PID}" for n in range(9)], batch=3)
    assert [n for n, _ in found] == list(range(9))
    assert [pid == os.getpid() for _, pid in found] == [False] * 3 + [True] + [False] * 3 + [True, False]


def test_a_helper_that_hangs_is_not_waited_for_at_the_end(helpers, monkeypatch):
    helpers()
    monkeypatch.setattr(elsewhere._Helper, "ask", lambda *_: Future())
    assert shared(abs, [-1, -2, -3]) == [1, 2, 3]


def test_a_helper_that_dies_is_logged_and_loses_nothing(helpers, caplog):
    helpers()
    dies_elsewhere = f"2 if {PID} == {os.getpid()} else __import__('os')._exit(1)"
    assert shared(eval, ["0", "1", dies_elsewhere, "3", "4"]) == [0, 1, 2, 3, 4]
    assert "A helper process failed" in caplog.text


def test_a_helper_that_cannot_load_its_work_is_logged(monkeypatch, tmp_path, caplog):
    (tmp_path / "sitecustomize.py").write_text("import os; os._exit(3)")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(elsewhere, "cores", lambda: 2)
    with closing(elsewhere.Team(abs, 1)) as team:
        team._helpers[0]._process.wait(60)
    assert "(exit 3)" in caplog.text


def test_what_cannot_be_pickled_is_done_here(helpers):
    helpers()
    assert shared(lambda n: -n, [1, 2]) == [-1, -2]
    assert shared(callable, [lambda: 0, 0]) == [True, False]


def test_the_first_fault_is_told_whoever_meets_it(helpers):
    helpers()
    with pytest.raises(ValueError, match="first"):
        shared(int, ["first", "second"])


def test_what_a_helper_prints_is_no_answer(helpers, monkeypatch, tmp_path):
    (tmp_path / "sitecustomize.py").write_text("print('Welcome', end='', flush=True)")
    monkeypatch.syspath_prepend(tmp_path)
    helpers()
    assert shared(eval, [f"print('Hello', flush=True) or {PID}"]) != [os.getpid()]


def test_a_closed_team_leaves_no_process(helpers):
    helpers()
    with closing(elsewhere.Team(abs, 1)) as team:
        (helper,) = team._helpers
    assert helper._process.wait(60) is not None


@pytest.mark.parametrize("basis", ["method", "cautious"])
def test_a_plan_is_the_same_when_a_helper_plans_some_sites(study, helpers, monkeypatch, basis):
    kinds = itertools.cycle(["pedestrian", "run_off", "collision", "rollover"])
    crashes = [
        crash(5000 * km + 40 * n, f"2022-0{n + 1}-15", kind, killed=n % 2, road=road, light="dark_unlit")
        for road in "AB"
        for km, kind in zip(range(1, 4), kinds, strict=False)
        for n in range(4)
    ] + [street_crash(20 * n, 0, type="pedestrian") for n in range(4)]
    roads = [stretch(0, 20_000, aadt=6000, category="III", shoulder_m=1), stretch(9900, 10_300, curve_radius_m=200)]
    forced = [stretch(5050, 5050, measure="lighting", decision="force", reason="Ordered")]
    options = {"roads": roads, "decisions": forced, "streets": True, "basis": basis, "budget": "20M"}
    alone = study.plan(crashes, **options)
    helpers()
    here = calls_here(monkeypatch, site_planner.SitePlanner, "plan")
    assert study.plan(crashes, **options).model_dump_json() == alone.model_dump_json()
    assert (len(here), len(alone.sites)) == (2, 7)


def download(study, broken=()):
    """Six files of three cards: four in an archive, and two beside it."""
    contents = [
        cards.xml([card | {"id": card["id"] + 10 * n, "km": n + 1} for card in cards.CARDS])[
            : -5 if n in broken else None
        ]
        for n in range(6)
    ]
    study.write("cards/a.xml", contents[0])
    with zipfile.ZipFile(study.folder / "cards" / "b.zip", "w") as archive:
        for n in range(1, 5):
            archive.writestr(f"{n}.xml", contents[n])
    return study.write("cards/c.xml", contents[5]).parent


def test_cards_are_the_same_when_a_helper_parses_some(study, helpers, monkeypatch):
    folder = download(study)
    alone = blackspot.plan(folder)
    helpers()
    here = calls_here(monkeypatch, card_xml, "xml_cards")
    assert blackspot.plan(folder).model_dump_json() == alone.model_dump_json()
    assert (len(here), alone.input.used) == (3, 18)


def test_faults_of_files_keep_their_order_when_a_helper_parses_some(study, helpers, caplog):
    folder = download(study, broken=(4, 5))
    study.write("cards/bb.zip", b"PK\x03\x04 cut short")
    alone = refusal(blackspot.sites, folder)
    assert alone.index("4.xml") < alone.index("bb.zip") < alone.index("c.xml")
    helpers()
    assert refusal(blackspot.sites, folder) == alone
    assert caplog.text == ""
