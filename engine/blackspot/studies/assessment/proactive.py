"""Stretches that grade badly, as sites with a forecast in place of a crash history."""

import math
from collections.abc import Iterator
from dataclasses import replace

from blackspot.common.texts import join, number, say
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Risk, Site, site_of
from blackspot.network.detect.span import Span
from blackspot.network.locate import intervals
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Located, Road
from blackspot.results.notices import Notices
from blackspot.studies.assessment.assessing import graded
from blackspot.studies.assessment.brief import Brief
from blackspot.studies.assessment.cutting import Piece

_NAMED = 3


def with_proactive(sites: list[Site], network: Network, knowledge: Knowledge, notices: Notices) -> list[Site]:
    """The new sites are numbered after the others, so that those keep their ids."""
    found, ungraded = list(sites), True
    for road in network.roads.values():
        pieces = [
            one for one in graded("odm-2013", Brief(road, [], knowledge)).pieces if "crashes_per_year" in one.indicators
        ]
        ungraded = ungraded and not pieces
        bad, taken = list(filter(_is_bad, pieces)), [site for site in sites if site.road is road]
        whole = intervals.union((piece.start, piece.end) for piece in bad)
        for start, end in _stretches(whole, [site.studied for site in taken], knowledge):
            own = [piece for piece in bad if piece.start < end and start < piece.end]
            around = [one for one in whole if one[0] <= start and end <= one[1]]
            like = [one for site in taken if intervals.overlap([site.studied], around) for one in site.crashes]
            found.append(_site(f"S{len(found) + 1}", road, (start, end), own, like, knowledge))
            notices.rest_on(
                knowledge.assessment.proactive.source, knowledge.table_a_1.reading, knowledge.odm_risks.severity.source
            )
    if ungraded:
        notices.warn("nothing_to_grade")
    return found


def _is_bad(piece: Piece) -> bool:
    """At the low level, and not by its traffic alone where table A.1 has no figure for that.

    The table begins at 3,000 vehicles a day with its highest value, which would condemn every quiet road.
    """
    traffic = piece.partials.get("K1")
    guessed = traffic.fact.number if traffic and traffic.how == "beyond" else 1
    return piece.level == "low" and piece.total / guessed > max(piece.bounds)


def _stretches(
    whole: list[intervals.Interval], taken: list[intervals.Interval], knowledge: Knowledge
) -> Iterator[intervals.Interval]:
    """What no site holds, in equal parts no longer than a site may be. A scrap beside a site is left to that site."""
    for start, end in intervals.without(whole, taken):
        if (start, end) in whole or end - start >= knowledge.settings.extents.least_site_m:
            parts = math.ceil((end - start) / knowledge.settings.detection.longest_chain_m)
            yield from (
                (start + (end - start) * n // parts, start + (end - start) * (n + 1) // parts) for n in range(parts)
            )


def _site(
    name: str, road: Road, interval: intervals.Interval, pieces: list[Piece], like: list[Located], knowledge: Knowledge
) -> Site:
    shares = [
        intervals.length(intervals.clip([(one.start, one.end)], interval)) / (one.end - one.start) for one in pieces
    ]
    yearly = [share * one.indicators["crashes_per_year"].number for share, one in zip(shares, pieces, strict=True)]
    severity = sum(n * one.indicators["severity"].number for n, one in zip(yearly, pieces, strict=True)) / sum(yearly)
    worst = max(pieces, key=lambda piece: piece.total)
    largest = sorted(worst.partials.items(), key=lambda item: -item[1].fact.number)[:_NAMED]
    causes = join(
        (join([key, knowledge.table_a_1.about[key].name, round(one.fact.number, 2)], " ") for key, one in largest), "; "
    )
    evidence = say(
        "proof.proactive",
        total=number(worst.total, 1),
        causes=causes,
        crashes=number(sum(yearly), 3),
        severity=number(severity, 1),
    )
    evidence = join([evidence, say("proof.proactive_like")], ". ") if like else evidence
    site = site_of(name, road, [Span(*interval, False, "proactive", evidence)], knowledge)
    return replace(site, risk=Risk(sum(yearly), severity / 100, like))
