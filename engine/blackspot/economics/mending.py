"""Breaches of the operating standard, which must be mended whatever they return (5.4.6)."""

from collections.abc import Iterable, Iterator

from blackspot import results
from blackspot.diagnose.deficiencies import Deficiency
from blackspot.diagnose.sections import Section, extent
from blackspot.economics.treatment import Treatment
from blackspot.locate import intervals
from blackspot.propose.candidates import Candidate, Proposal


def mendings(
    deficiencies: Iterable[Deficiency], proposed: dict[str, Proposal], treatment: Treatment
) -> Iterator[results.Mending]:
    """For each breach, the cheapest proposed work on the stretches that the recommended package leaves."""
    chosen, further = treatment.picked(treatment.recommended), list[Candidate]()
    for deficiency in (one for one in deficiencies if one.must_mend):
        treating = [name for name, one in proposed.items() if deficiency.code in one.treats]
        menders = [one for one in treatment.listed if one.measure.id in treating and one.not_appraised != "forbidden"]
        left = [
            s
            for s in deficiency.must_mend
            if not any(_mends(one, s, deficiency, treating, treatment) for one in chosen)
        ]
        work, cost = [], 0.0
        for section in left:
            # Work already listed for another stretch or breach is not paid for twice.
            options = [*further, *sorted(menders, key=lambda one: one.cost)]
            extra = next((one for one in options if _mends(one, section, deficiency, treating, treatment)), None)
            if extra and extra not in further:
                further.append(extra)
                cost += extra.cost
            work += (
                [extra.measure.id]
                if extra
                else [name for name in treating if name in treatment.knowledge.works.actions]
            )
        yield results.Mending(
            deficiency=deficiency.code,
            in_recommended=not left,
            further_work=list(dict.fromkeys(work)),
            further_cost=round(cost, 2),
        )


def _mends(
    work: Candidate, section: Section, deficiency: Deficiency, treating: list[str], treatment: Treatment
) -> bool:
    """Signs serve the whole unbroken stretch of a breach; other work mends only where it is done."""
    relations, name = treatment.relations, work.measure.id
    where = [section.interval]
    if work.price.unit == "item" and relations.once_per_site(name, name):
        where = [stretch for stretch in extent(deficiency.must_mend) if intervals.overlap([stretch], where)]
    return intervals.overlap(where, work.stretches) and any(relations.covers(name, one) for one in treating)
