"""What is said of an evaluation: the actual effect of works, and how the sites have changed."""

from collections import Counter
from collections.abc import Iterator

from blackspot.common.texts import Language
from blackspot.reporting.blocks import Block, Column, Table
from blackspot.reporting.voice import NONE, Voice
from blackspot.results.evaluation import Estimate, Evaluation, Outcome, SiteChange


def evaluation_blocks(evaluation: Evaluation, language: Language) -> Iterator[Block]:
    say = Voice(language)
    if evaluation.period:
        yield _works(evaluation, say)
        yield from _verdicts(evaluation.total, say)
    if evaluation.sites is not None:
        yield _changes(evaluation.sites, say)


def _works(evaluation: Evaluation, say: Voice) -> Table:
    rows = []
    for work in evaluation.works:
        lines = [say.text(f"{work.road}, {work.start}–{work.end}")]
        lines.append(say("evaluation.years", before=work.years_before, after=work.years_after))
        lines += [say(f"evaluation.{work.not_evaluated}")] if work.not_evaluated else []
        rows.append(["\n".join(lines), *_outcome(work, say)])
    rows += [[say("terminal.all_works"), *_outcome(evaluation.total, say)]] if evaluation.total else []
    columns = [Column(say("terminal.work"), 4)]
    columns += [Column(say(f"terminal.{key}"), 1, True) for key in ("before", "after", "naive", "bayes", "forecast")]
    legend = say("evaluation.legend", confidence=say.number(100 * (evaluation.confidence or 0)))
    return Table(say("evaluation.works"), columns, rows, legend, [len(rows) - 1] if evaluation.total else [])


def _outcome(outcome: Outcome, say: Voice) -> list[str]:
    def shown(one: Estimate | None) -> str:
        if one is None:
            return NONE
        return f"{say.number(100 * one.reduction)}%\n{say.number(100 * one.low)}…{say.number(100 * one.high)}"

    forecasts = (one for one in (outcome.forecast, outcome.cautious_forecast) if one is not None)
    promised = "\n".join(f"{say.number(100 * one)}%" for one in forecasts)
    return [str(outcome.before), str(outcome.after), shown(outcome.naive), shown(outcome.bayes), promised or NONE]


def _verdicts(total: Outcome | None, say: Voice) -> Iterator[str]:
    if not total or not (found := total.bayes):
        return
    by_place_of_zero = {"below": "evaluation.fell", "above": "evaluation.rose", "within": "evaluation.unproven"}
    yield say(by_place_of_zero[_place(0, found)])
    if total.forecast is not None:
        yield say(f"evaluation.forecast_{_place(total.forecast, found)}")


def _place(reduction: float, found: Estimate) -> str:
    """Where a share lies against the interval of the reduction that was found."""
    if reduction < found.low:
        return "below"
    return "above" if reduction > found.high else "within"


def _changes(sites: list[SiteChange], say: Voice) -> Table:
    def side(ids: list[str], crashes: int | None) -> str:
        return f"{', '.join(ids)} ({crashes})" if ids else NONE

    rows = [
        [
            say.text(f"{one.road}, {one.start}–{one.end}"),
            say(f"evaluation.{one.status}"),
            side(one.earlier, one.crashes_earlier),
            side(one.later, one.crashes_later),
        ]
        for one in sites
    ]
    columns = [Column(say(f"terminal.{key}")) for key in ("site", "status", "earlier", "later")]
    counts = Counter(one.status for one in sites)
    note = say("evaluation.changes", **{status: counts[status] for status in ("new", "persisting", "gone")})
    return Table(say("evaluation.sites"), columns, rows, note)
