"""A stored result, opened as a plan."""

from pathlib import Path

from pydantic import ValidationError

from blackspot.advice.budgeting.whole_works import make_whole
from blackspot.explain.audit.stored import Json, not_a_result, open_result
from blackspot.results import Plan


def checked_plan(path: Path, stored: Json) -> Plan:
    try:
        return Plan.model_validate(stored)
    except ValidationError:
        raise not_a_result(path) from None


def stored_plan(where: Path) -> Plan:
    """With what an earlier release did not store filled in."""
    path, stored = open_result(where)
    plan = checked_plan(path, stored)
    for site in plan.sites:
        named = {*site.mending, *(name for one in site.packages for name in (*one.measures, *one.mending))}
        if named - {measure.id for measure in site.measures} or (
            site.recommended and not site.package(site.recommended)
        ):
            raise not_a_result(path)
        if plan.forecast is None:  # such a result knows only the mending beside each recommended package
            due = {name for one in site.mandatory for name in one.further_work}
            (site.package(site.recommended) or site).mending = [one.id for one in site.measures if one.id in due]
    if plan.programme and not all(work.road for work in plan.programme.works):  # it names its works, and no more
        try:
            make_whole(plan.programme, plan.sites)
        except KeyError:
            raise not_a_result(path) from None
    return plan
