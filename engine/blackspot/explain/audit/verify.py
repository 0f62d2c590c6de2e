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
        if before.get(key) != after.get(key):
            change = "added" if key not in before else "missing" if key not in after else "changed"
            yield say(f"verify.file_{change}", file=key[1])
    if stored.knowledge_sha256 != now.knowledge_sha256:
        yield say("verify.knowledge_changed", was=stored.version, now=now.version)
    if stored.rules_sha256 != now.rules_sha256:
        yield say("verify.rules_changed", was=stored.version, now=now.version)


def differences(stored: Json, now: Json) -> Iterator[Text]:
    """Sites are matched by road and address, since one new site renumbers the rest."""
    old, new = ({f"{s['road']} {s['start']}–{s['end']}": s for s in result["sites"]} for result in (stored, now))
    yield from (say("verify.site_gone", site=key) for key in old if key not in new)
    yield from (say("verify.site_new", site=key) for key in new if key not in old)
    found = [d for key in _TOTALS if key in stored for d in _walk(key, stored[key], now[key])]
    found += [
        d
        for key in old
        if key in new
        for d in _walk(f"{old[key]['id']} ({key})", old[key], new[key] | {"id": old[key]["id"]})
    ]
    if not found and old.keys() == new.keys():  # otherwise these would only repeat the news
        found += _walk("sites", list(old), list(new))
        if stored["run"]["version"] == now["run"]["version"]:  # another release may word them otherwise
            found += [*_walk("result", _explanations(stored), _explanations(now))][:_EXPLANATIONS_SHOWN]
    yield from found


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
    elif old != new and not (
        isinstance(old, float) and isinstance(new, float) and old > 1000 and abs(old - new) < _TOLERANCE
    ):
        yield say("verify.differs", path=path, was=_brief(old), now=_brief(new))


def _brief(value: Any) -> str:
    if isinstance(value, list):
        value = [
            (one.get("id") or one.get("code") or one.get("attribute") or one.get("name") or "…")
            if isinstance(one, dict)
            else one
            for one in value
        ]
    return str(value)[:200]
