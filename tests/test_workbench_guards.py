"""What the workbench's server refuses."""

import pytest

from blackspot.app.workbench.folder import safe_name
from blackspot_cli.web import study_pages
from tabs import CRASHES, OWN, on_disk


@pytest.mark.parametrize("host", ["other.example", "other.example:8765", "127.0.0.1:80", "localhost.example:8765", ""])
def test_a_foreign_host_is_refused(tab, host):
    assert tab.client.get("/", headers={"host": host}).status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"origin": "http://other.example"},
        {"origin": "null"},
        {"origin": "http://127.0.0.1:8000"},
        {"sec-fetch-site": "same-site"},
        {"referer": "http://127.0.0.1:87650/"},
    ],
)
def test_a_post_from_another_site_is_refused(empty, folder, headers):
    assert empty.client.post("/demo", headers=headers).status_code == 403
    assert on_disk(folder) == {}
    assert empty.client.post("/demo", headers={"origin": OWN}, follow_redirects=False).status_code == 303


@pytest.mark.parametrize("chunked", [False, True])
def test_an_upload_is_limited(empty, folder, monkeypatch, chunked):
    monkeypatch.setattr(study_pages, "MOST_UPLOAD_BYTES", 100)
    assert empty.upload("big.csv", iter([b"x" * 60] * 2) if chunked else b"x" * 120).status_code == 413
    assert on_disk(folder) == {}


@pytest.mark.parametrize(
    "name", ["../../x.csv", "/x.csv", r"..\..\x.csv", r"C:\x.csv", "..", "", ".hidden", "a\0b\n.csv", "я" * 400, "NUL"]
)
def test_an_upload_lands_in_the_study_whatever_it_is_called(empty, folder, name):
    assert empty.upload(name, b"road,km\n").status_code == 204
    (path,) = on_disk(folder.parent).keys() - {folder / "settings.yaml"}
    assert (path.parent, path.name[0] == ".") == (folder / "uploads", False)


def test_an_upload_replaces_nothing_and_is_not_kept_twice(empty, folder):
    for content in (b"one", b"two", b"one"):
        empty.upload("ДТП 2024.csv", content)
    assert {path.name: path.read_bytes() for path in on_disk(folder / "uploads")} == {
        "ДТП 2024.csv": b"one",
        "ДТП 2024 (2).csv": b"two",
    }
    assert safe_name("con.csv") == "file-con.csv"


@pytest.mark.parametrize("link", ["uploads", "rules", "workbench.yaml", "more.csv"])
def test_a_link_out_of_the_study_is_not_followed(tab, folder, link):
    (outside := folder.parent / "outside").mkdir()
    (outside / "more.csv").write_text(CRASHES.format(road="Private"))
    (folder / link).symlink_to(outside / "more.csv" if "." in link else outside)
    before = on_disk(outside)
    tab.upload("new.csv", b"road,km\n")
    tab.answer()
    assert "Private" not in tab.get("/sites").text
    assert on_disk(outside) == before


def test_a_download_is_never_a_path(tab):
    assert {tab.get(f"/download/{name}").status_code for name in ("crashes.csv", "..%2Fstudy%2Fcrashes.csv")} == {404}
