"""Parts of the reports are made by other processes."""

import os
import sys
import zipfile

import pytest

import blackspot
from blackspot import elsewhere
from blackspot.reporting import workbook


def test_another_process_does_the_work():
    assert elsewhere.start(eval, "__import__('os').getpid()")() != os.getpid()


def test_it_is_done_here_where_python_cannot_be_started(monkeypatch, tmp_path):
    monkeypatch.setattr(sys, "executable", str(tmp_path / "absent"))
    assert elsewhere.start(sorted, [2, 1])() == [1, 2]


def test_a_fault_of_the_work_is_not_lost():
    with pytest.raises(ValueError, match="seven"):
        elsewhere.start(int, "seven")()


def test_a_workbook_written_elsewhere_is_the_same(demo, tmp_path, monkeypatch):
    def parts(rows):
        monkeypatch.setattr(workbook, "_WORTH_A_PROCESS", rows)
        blackspot.report(demo[1], write=["xlsx"], out=tmp_path / str(rows), lang="ru")
        with zipfile.ZipFile(tmp_path / str(rows) / "programme.xlsx") as book:
            return {name: book.read(name) for name in book.namelist() if name.startswith("xl/")}

    assert parts(0) == parts(10**9)
