"""A site's diagnosis: its harm by kind of crash, and its deficiencies."""

from collections.abc import Iterator

from blackspot.common.texts import lowered
from blackspot.explain.audit.why import Explainer
from blackspot.reporting.blocks import Block, Column, Table
from blackspot.reporting.content.story import Story
from blackspot.reporting.voice import NONE, Voice, sentence
from blackspot.results import Deficiency, Harm, PlannedSite
from blackspot.results.drawings import DrawnCrash

_NOTABLE = 0.05  # a smaller share of the loss is not worth a line


def harm(story: Story, site: PlannedSite) -> Iterator[Table]:
    """Kinds that neither happened nor weigh in the expected loss are left out."""
    say, strip = story.say, story.plan.drawings.sites.get(site.id)
    falls = [crash for crash in strip.crashes if crash.fall] if strip else []
    total = sum(one.expected_loss for one in site.harm)
    known_as = {one.kind: one.known_as for one in site.happened}
    row_of = {measure.id: measure.row for measure in site.measures}
    rows = [
        [
            sentence(say(f"common.kind_{known_as.get(one.kind) or one.kind}")).removesuffix("."),
            *(
                say.number(count, 1 if isinstance(count, float) else 0)
                for count in (one.crashes, one.killed, one.injured)
            ),
            say.number(one.expected_crashes, 2),
            say.thousands(one.expected_loss),
            ", ".join(dict.fromkeys(row_of[name] for name in one.answered_by)) or NONE,
        ]
        for one in _with_falls_apart(site.harm, falls)
        if one.crashes or one.expected_loss > _NOTABLE * total
    ]
    figures = {"crashes": 1, "killed": 1, "injured": 1, "harm.expected": 1.3, "harm.loss": 1.6}
    columns = [
        Column(say("harm.kind"), 2.6),
        *(Column(say(key), width, numeric=True) for key, width in figures.items()),
        Column(say("harm.aimed"), 2),
    ]
    if rows:
        yield Table(say("harm.table"), columns, rows, say("harm.note"), strong=[0])


def _with_falls_apart(harms: list[Harm], falls: list[DrawnCrash]) -> Iterator[Harm]:
    """The result counts passengers' falls with the other crashes. Here they have a row, with nothing expected."""
    counts = {
        "crashes": len(falls),
        "killed": sum(crash.killed or 0 for crash in falls),
        "injured": sum(crash.injured or 0 for crash in falls),
    }
    for one in harms:
        if falls and one.kind == "other":
            told = {name: count for name, count in counts.items() if getattr(one, name) is not None}
            yield one.model_copy(update={name: getattr(one, name) - count for name, count in told.items()})
            unaimed = {"kind": "fall", "expected_crashes": 0, "expected_loss": 0, "answered_by": []}
            yield one.model_copy(update=told | unaimed)
        else:
            yield one


def deficiencies(story: Story, site: PlannedSite, why: Explainer) -> Iterator[Block]:
    """Each with what it is known from, which the site's explainer ``why`` tells."""
    say = story.say
    if not site.deficiencies:
        yield sentence(say("terminal.no_cause"))
        return
    with_norms = any(one.norm is not None for one in site.deficiencies)
    rows = [
        [
            say.text(one.name) + ("\u00a0*" if one.mandatory else ""),
            "\n".join(one.stretches),
            f"{say.text(why.reasons.grounds(one.code)).rstrip('.')} ({say(f'common.{one.basis}')})",
            *(_actual_and_norm(one, say) if with_norms else ()),
            story.named("mismatch_level", one.level),
            one.priority,
        ]
        for one in site.deficiencies
    ]
    columns = [Column(say("deficiency"), 2.4), Column(say("stretch"), 1.9, unbroken=True), Column(say("basis"), 3.6)]
    columns += [Column(say(key), 0.95, numeric=True) for key in ("actual", "norm") if with_norms]
    columns += [Column(say("level"), 1.6), Column(say("priority"), 0.75)]
    note = say("diagnosis_note") + (" " + say("mandatory_note") if site.mandatory else "")
    yield Table(say("diagnosis_table"), columns, rows, note)
    if parts := [
        f"{lowered(say.text(one.name))} ({one.code} = {say.number(one.value, 2)})" for one in site.largest_coefficients
    ]:
        yield say("largest_coefficients", parts=say.series(parts))


def _actual_and_norm(deficiency: Deficiency, say: Voice) -> list[str]:
    unit = f"\u00a0{say.text(deficiency.unit)}" if deficiency.unit else ""
    return [NONE if value is None else say.text(value) + unit for value in (deficiency.actual, deficiency.norm)]
