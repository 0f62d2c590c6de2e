"""Comparing a stored result with one computed afresh."""

from collections.abc import Iterator
from typing import Any

from blackspot import results
from blackspot.common.options import ABOUT_FILES
from blackspot.common.texts import Text, say
from blackspot.explain.audit.stored import Json

_TOTALS = ("input", "period", "economics", "forecast", "programme", "statutory", "routes", "route_cells", "backtest")
_EXPLANATIONS_SHOWN = 5
_TOLERANCE = 0.011  # the last kopeck may round differently on another machine


def changed_inputs(stored: results.Run, now: results.Run) -> Iterator[Text]:
    before, after = ({(one.role, one.name): one.sha256 for one in run.files} for run in (stored, now))
    for key in {**before, **after}:
        _, name = key
        if key not in before:
            yield say("verify.file_added", file=name)
        elif before[key] != after.get(key):
            yield say("verify.file_changed" if key in after else "verify.file_missing", file=name)
    if stored.knowledge_sha256 != now.knowledge_sha256:
        yield say("verify.knowledge_changed", was=stored.version, now=now.version)
    if stored.rules_sha256 != now.rules_sha256:
        yield say("verify.rules_changed", was=stored.version, now=now.version)


def differences(stored: Json, now: Json) -> Iterator[Text]:
    """Sites are matched by road and address, since one new site renumbers the rest."""
    old, new = _by_address(stored), _by_address(now)
    yield from (say("verify.site_gone", site=key) for key in old if key not in new)
    yield from (say("verify.site_new", site=key) for key in new if key not in old)
    found = [line for key in _TOTALS if key in stored for line in _walk(key, stored[key], now[key])]
    for address, site in old.items():
        if address in new:
            found += _walk(f"{site['id']} ({address})", site, new[address] | {"id": site["id"]})
    if not found and old.keys() == new.keys():  # otherwise these would only repeat the news
        found += _walk("sites", list(old), list(new))
        if stored["run"]["version"] == now["run"]["version"]:  # another release may word them otherwise
            found += [*_walk("result", _explanations(stored), _explanations(now))][:_EXPLANATIONS_SHOWN]
    yield from found


def _by_address(result: Json) -> dict[str, Json]:
    return {f"{site['road']} {site['start']}–{site['end']}": site for site in result["sites"]}


def _explanations(result: Json) -> Json:
    """The proof, assumptions and warnings, less what depends on where the run was made and written."""
    proof = result["proof"] | {"rules": {key: rule | {"place": None} for key, rule in result["proof"]["rules"].items()}}
    warnings = [one for one in result["warnings"] if one["code"] not in ("made_up", "overridden", *ABOUT_FILES)]
    return {
        "assumptions": result["assumptions"],
        "warnings": warnings,
        "proof": proof,
        "drawings": result.get("drawings", {}),
    }


def _walk(path: str, old: Any, new: Any) -> Iterator[Text]:
    """Keys that only a later release writes are no difference."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            yield from _walk(f"{path}.{key}", old[key], new.get(key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from _walk(f"{path}[{index}]", *pair)
    elif old != new and not _rounded_otherwise(old, new):
        yield say("verify.differs", path=path, was=_brief(old), now=_brief(new))


def _rounded_otherwise(old: Any, new: Any) -> bool:
    """Whether they are one sum of money but for the last kopeck. A small figure may be a share, and must be equal."""
    return isinstance(old, float) and isinstance(new, float) and abs(old) > 1000 and abs(old - new) < _TOLERANCE


def _brief(value: Any) -> str:
    return str(list(map(_name_of, value)) if isinstance(value, list) else value)[:200]


def _name_of(item: Any) -> Any:
    if not isinstance(item, dict):
        return item
    return item.get("id") or item.get("code") or item.get("attribute") or item.get("name") or "…"
