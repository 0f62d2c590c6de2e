"""A site's expected harm, divided into classes on each of which every work acts alike."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from blackspot.advice.cases import CASES, acting, by_case, deaths_in_dark
from blackspot.advice.propose.work import Work
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.bayes import Array, Indexes
from blackspot.network.forecast.site import ByKind
from blackspot.network.locate import intervals

ON_SITE, BEYOND = slice(0, 3), slice(3, 6)
"""The columns of a class's shares."""


@dataclass(frozen=True)
class HarmClasses:
    """For each class: its ``kind``, and its ``shares`` of the site's crashes, deaths and injuries.

    Three more columns of ``shares`` hold the same for the road beyond the site, on the same scale.

    ``odds`` and ``errors`` have a row for each work. An error is that of the logarithm of the factor, or 0 where
    no study states one. Deaths have classes of their own, since a measure may act on them more strongly.
    """

    kind: Indexes
    shares: Array
    odds: Array
    errors: Array


def case_shares(by_kind: ByKind, knowledge: Knowledge) -> Array:
    """Each of ``CASES`` as a share of the crashes, of the deaths and of the injuries."""
    counts = by_kind.share * np.array([np.ones(len(KINDS)), by_kind.killed, by_kind.injured])
    dark_killed = deaths_in_dark(by_kind.dark, knowledge.kinds)
    return by_case(counts / counts.sum(axis=1, keepdims=True), by_kind.dark, dark_killed, by_kind.wet)


def most_prevented(on_site: Array) -> Array:
    """A bound for each column of shares. Beyond the site, only the crashes above the base rate are counted at all."""
    return np.stack([*[on_site] * 3, *[np.full_like(on_site, np.inf)] * 3], axis=-1)


def harm_classes(
    site: Site, works: Sequence[Work], by_kind: ByKind, beside: Sequence[float], knowledge: Knowledge
) -> HarmClasses:
    """``beside`` holds the crashes on a metre before the site and on one after it, as shares of the site's."""
    within, on_site = _places(site, works, knowledge)
    beyond, off_site = _places_beyond(site, works, beside)
    covers, by_place = np.hstack([within, beyond]), np.vstack([on_site, off_site])
    acts = np.array([acting(one.effect.impacts) * (one.effect.steps, one.effect.steps, 1) for one in works])
    kind = np.repeat(np.arange(len(KINDS)), len(CASES) // len(KINDS))
    shares = np.einsum("pc,co->pco", by_place[:, kind], case_shares(by_kind, knowledge)).reshape(-1, 3)
    is_on_site = (np.arange(len(shares)) < len(on_site) * len(CASES))[:, None]
    shares = np.hstack([shares * is_on_site, shares * ~is_on_site])
    on_crashes, on_deaths, errors = (
        np.einsum("mp,mc->mpc", covers, acts[:, :, column]).reshape(len(works), -1) for column in range(3)
    )
    # Every class comes twice: first with its crashes and injuries, and then with its deaths.
    whole = HarmClasses(
        np.tile(kind, 2 * len(by_place)),
        np.concatenate([shares * np.tile((1, 0, 1), 2), shares * np.tile((0, 1, 0), 2)]),
        np.hstack([on_crashes, on_deaths]),
        np.tile(errors, 2),
    )
    return merged(whole, slice(None))


def merged(classes: HarmClasses, works: slice | Indexes) -> HarmClasses:
    """The fewest classes that tell some of the works apart. Those on which none of them acts are left out."""
    acted_on = np.flatnonzero(classes.odds[works].any(axis=0) | classes.errors[works].any(axis=0))
    keys = np.vstack([classes.kind, classes.odds[works], classes.errors[works]]).T[acted_on]
    first, group = _groups(list(map(np.ndarray.tobytes, keys)))
    kept, shares = acted_on[first], np.zeros((len(first), classes.shares.shape[1]))
    np.add.at(shares, group, classes.shares[acted_on])
    return HarmClasses(classes.kind[kept], shares, classes.odds[works][:, kept], classes.errors[works][:, kept])


def _groups(keys: Sequence[Hashable]) -> tuple[Indexes, Indexes]:
    """The first entry with each key, and each entry's group."""
    numbers: dict[Hashable, int] = {}
    group = np.array([numbers.setdefault(key, len(numbers)) for key in keys], np.intp)
    return np.unique(group, return_index=True)[1], group


def _places(site: Site, works: Sequence[Work], knowledge: Knowledge) -> tuple[Array, Array]:
    """The site in parts that the same works reach: which reach each, and each part's share of every kind.

    A kind lies partly where its crashes were, the more so the more there were, and otherwise evenly along the site.
    """
    ends = sorted({*site.studied, *(end for one in works for stretch in one.treated for end in stretch)})
    reached = [tuple(intervals.overlap([piece], one.treated) for one in works) for piece in pairwise(ends)]
    first, part = _groups(reached)
    by_length = np.bincount(part, np.diff(ends)) / site.studied_m
    seen = np.zeros((len(first), len(KINDS)))
    for located in (one for one in site.treatable if one.precise):
        # A crash on the border between two pieces lies in the one that more works reach.
        sides = bisect_left(ends, located.position) - 1, bisect_right(ends, located.position) - 1
        pieces = (min(max(side, 0), len(reached) - 1) for side in sides)
        fullest = max(pieces, key=lambda piece: sum(reached[piece]))
        seen[part[fullest]] += knowledge.kinds.shares(located.crash)
    weight = knowledge.forecast.borrowing.place_weight
    return np.array(reached, float)[first].T, (seen + weight * by_length[:, None]) / (seen.sum(axis=0) + weight)


def _places_beyond(site: Site, works: Sequence[Work], beside: Sequence[float]) -> tuple[Array, Array]:
    """As ``_places``, for the road beyond the site's ends that works are built on."""
    shares: dict[tuple[bool, ...], float] = defaultdict(float)
    before, after = (site.ground[0], site.studied[0]), (site.studied[1], site.ground[1])
    for side, a_metre in zip((before, after), beside, strict=True):
        ends = sorted({end for work in works for stretch in intervals.clip(work.stretches, side) for end in stretch})
        for start, end in pairwise(ends if a_metre else ()):
            built = tuple(intervals.overlap([(start, end)], work.stretches) for work in works)
            shares[built] += a_metre * (end - start)
    covers = np.array(list(shares), float).reshape(-1, len(works)).T
    return covers, np.outer(list(shares.values()), np.ones(len(KINDS)))
