"""What new data or settings did to the sites, and why. The last state seen is kept in a hidden file of the study."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ValidationError

from blackspot.common.errors import InputError
from blackspot.common.texts import Text, join, listed, say
from blackspot.read.edits import Edits
from blackspot.reporting.files import write_files
from blackspot.results import Plan, Sites
from blackspot.results.study import Ranged

SEEN = ".seen.json"
_SETTINGS = ("method", "owner", "road", "streets", "corridors")
_MOST_ROADS = 8


class _Site(Ranged):
    id: str
    start: str
    end: str
    methods: list[str]
    has_traffic: bool


class _Seen(BaseModel):
    """Nothing is lost with it but the ``news``, so one that cannot be read is begun afresh."""

    format_version: int = 1
    files: dict[str, str]
    causes: dict[str, Any]
    roads: dict[str, list[_Site]]
    news: list[Text] = []
    revision: str = ""


class _Road(NamedTuple):
    """Its sites as they were, and as they are."""

    name: str
    old: list[_Site]
    new: list[_Site]


def news(folder: Path, found: Sites | Plan, edits: Edits, revision: str) -> list[Text]:
    """Of the change that led to this ``revision`` of the study. The next change ends them, though it moves no site."""
    now = _seen(found, edits)
    now.revision = revision
    try:
        before = _Seen.model_validate_json((folder / SEEN).read_bytes())
    except (OSError, ValidationError):
        before = None
    if before:
        now.news = list(_told(before, now)) or (before.news if before.revision == revision else [])
    if now != before:
        with suppress(InputError):  # a folder that cannot be written can still be looked at
            write_files(folder, {SEEN: now.model_dump_json().encode()})
    return now.news


def _seen(found: Sites | Plan, edits: Edits) -> _Seen:
    roads = defaultdict(list)
    for site in sorted(found.sites, key=lambda site: site.range):
        fields = site.model_dump(include={"id", "start", "end", "methods"})
        roads[site.road].append(_Site(**fields, has_traffic=site.aadt is not None))
    causes = {name: found.run.options.get(name) for name in _SETTINGS} | {
        "period": [str(found.period.start), str(found.period.end)],
        **edits.model_dump(mode="json", include={"answers", "aliases", "prices"}),
    }
    files = {Path(one.name).name: one.sha256 for one in found.run.files if one.role != "workbench"}
    return _Seen(files=files, causes=causes, roads=roads)


def _told(before: _Seen, now: _Seen) -> Iterator[Text]:
    names = sorted(before.roads.keys() | now.roads.keys())
    roads = [_Road(name, before.roads.get(name, []), now.roads.get(name, [])) for name in names]
    moved = [road for road in roads if [site.range for site in road.old] != [site.range for site in road.new]]
    if not moved:
        return
    was, count = sum(len(road.old) for road in roads), sum(len(road.new) for road in roads)
    yield say("web.news_total", was=was, now=count, causes=join(_causes(before, now), "; "))
    moved.sort(key=lambda road: -abs(len(road.old) - len(road.new)))
    yield from (_of_road(*road) for road in moved[:_MOST_ROADS])
    if len(moved) > _MOST_ROADS:
        yield say("web.news_more", n=len(moved) - _MOST_ROADS)
    pairs = (pair for road in roads for pair in product(road.old, road.new))
    renamed = [f"{old.id} → {new.id}" for old, new in pairs if old.range == new.range and old.id != new.id]
    if renamed:
        yield say("web.news_ids", n=len(renamed), ids=listed(renamed, 6, ", "))


def _causes(before: _Seen, now: _Seen) -> list[Text]:
    files = sorted(
        name for name in before.files.keys() | now.files.keys() if before.files.get(name) != now.files.get(name)
    )
    causes = [say("web.cause_files", files=listed(files, 3, ", "))] if files else []
    causes += [say(f"web.cause_{name}") for name, value in now.causes.items() if before.causes.get(name) != value]
    return causes or [say("web.cause_release")]


def _of_road(road: str, old: list[_Site], new: list[_Site]) -> Text:
    parts = [say("web.news_road", road=road, was=len(old), now=len(new))]
    had, has = (dict.fromkeys(method for site in sites for method in site.methods) for sites in (old, new))
    if "no-traffic" in had and "no-traffic" not in has and any(site.has_traffic for site in new):
        parts.append(say("web.news_traffic"))
    if old and new and had.keys() != has.keys():
        was, now = (join(say(f"terminal.method_{method}") for method in some) for some in (had, has))
        parts.append(say("web.news_ways", was=was, now=now))
    return join(parts, " ")
