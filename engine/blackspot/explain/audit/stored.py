"""Opening a stored result. Light to import: `why` needs nothing but this file's JSON."""

import datetime
import json
from pathlib import Path
from typing import Any

from blackspot.common.errors import InputError, Place, reading
from blackspot.common.options import FILES, RESULT_VERSION
from blackspot.common.texts import listed, say

Json = dict[str, Any]


def is_result(where: Path) -> bool:
    return where.is_dir() or where.suffix.lower() == ".json"


def open_result(where: Path) -> tuple[Path, Json]:
    """From result.json, or from the folder that holds it."""
    path = where / FILES["json"] if where.is_dir() else where
    with reading(path):
        content = path.read_bytes()
    try:
        result = json.loads(content)
    except (ValueError, RecursionError):
        result = None
    if not isinstance(result, dict) or not isinstance(result.get("format_version"), int):
        raise not_a_result(path)
    if result["format_version"] > RESULT_VERSION:
        raise InputError(Place(str(path)).problem(say("input.newer_format", version=result["format_version"])))
    if not result.keys() >= {"sites", "proof", "run"}:
        raise not_a_result(path)
    return path, result


def find_site(name: str, ids: list[str]) -> str:
    if found := next((one for one in (name.upper(), f"S{name}") if one in ids), None):
        return found
    raise InputError(say("input.no_such_site", site=name, known=listed(ids, 12, ", ")))


def not_a_result(path: Path) -> InputError:
    return InputError(Place(str(path)).problem(say("input.not_a_result")))


def basis_of(result: Json) -> str:
    """The basis of appraisal that drove the choice."""
    return str(result.get("basis", "method"))


def leading(package: Json, result: Json) -> Json:
    """A stored package's figures on that basis. The method's are its own keys, and another's stand under its name."""
    return package.get(basis_of(result)) or package


def recommended(site: Json) -> Json | None:
    return next((package for package in site["packages"] if package["name"] == site["recommended"]), None)


def what_happened(stretch: Json, period: Json) -> Json:
    """For a wording: a site's or a route's counts, with "?" for an unknown one, and the days that they lie between."""
    counts = {key: "?" if stretch[key] is None else stretch[key] for key in ("crashes", "killed", "injured")}
    return counts | {key: datetime.date.fromisoformat(period[key]) for key in ("start", "end")}
