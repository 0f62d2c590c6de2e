"""A site's forecast: its crashes a year, and how they divide by kind, condition and severity."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.kinds import KINDS
from blackspot.network.detect.sites import Site
from blackspot.network.detect.span import crash_rate
from blackspot.network.forecast.bayes import Array, Gamma, prior
from blackspot.network.forecast.model import CrashModel, Prediction
from blackspot.network.forecast.traits import CONDITIONS, SEVERITIES
from blackspot.network.forecast.unplaced import placed_shares
from blackspot.network.locate.chainage import KM
from blackspot.network.locate.network import Network
from blackspot.network.locate.road import Located
from blackspot.results.notices import Notices


@dataclass(frozen=True)
class ByKind:
    """Rows by ``KINDS``: each kind's share of the crashes, its shares in each condition, and its casualties in one."""

    share: Array
    dark: Array
    wet: Array
    killed: Array
    injured: Array
    evidence: Array
    """The count that each share rests on."""

    def share_of(self, trait: str) -> float:
        """Of all the crashes, those of one kind or in one condition."""
        return float(self.share[KINDS.index(trait)] if trait in KINDS else self.share @ getattr(self, trait))


@dataclass(frozen=True)
class Forecast:
    """What a site would see with no work done. With no ``model``, ``crashes`` rests on the site's own count."""

    model: str | None
    prediction: Prediction | None
    crashes: Gamma
    killed: Gamma
    injured: Gamma
    by_kind: ByKind
    base_per_year: float | None
    """The crashes that the base rate of 1.8 leaves, where traffic is known."""

    @property
    def most_reduction(self) -> float:
        """The share of the expected crashes that lies above the base rate."""
        return max(1 - (self.base_per_year or 0) / self.crashes.mean, 0.0)

    def loss_shares(self, death_cost: float, injury_cost: float) -> dict[str, float]:
        """Each kind's share of the expected loss."""
        losses = self.by_kind.share * (self.by_kind.killed * death_cost + self.by_kind.injured * injury_cost)
        return dict(zip(KINDS, (losses / (losses.sum() or 1)).tolist(), strict=True))


def model_of(
    network: Network, given: Sequence[Site], knowledge: Knowledge, earlier: CrashModel | None = None
) -> CrashModel:
    """The model of a network's roads, or of its streets. An ``earlier`` one saves time where little has changed.

    Nothing is fitted where most crashes lie in the ``given`` sites: every other kilometre would look free of them.
    """
    listed = sum(len(site.crashes) for site in given)
    partial = listed > knowledge.forecast.model.most_in_given_sites * len(network.crashes)
    roads = list(network.roads.values())
    return CrashModel(roads, network.period, knowledge, not partial, earlier, placed_shares(network, knowledge))


def warn_of(model: CrashModel, notices: Notices, knowledge: Knowledge, severity_matters: bool) -> None:
    if not model.fitted:
        notices.warn("too_thin_to_fit", **knowledge.forecast.model.model_dump(exclude={"source"}))
    elif (model.placed_shares < 1).any():
        placed = np.array([len(road.crashes) for road in model.cells.roads])
        if percent := round(100 * (placed @ (1 / model.placed_shares) / max(placed.sum(), 1) - 1)):
            notices.warn("unplaced_in_forecast", percent=percent)
    if severity_matters and model.traits.assumes_severity:
        notices.warn("severity_assumed", killed=knowledge.forecast.severity.killed_per_crash)


def forecast(site: Site, model: CrashModel, knowledge: Knowledge) -> Forecast:
    """What a site would see with no work done. ``model`` is that of the roads or of the streets, as the site is."""
    count, years = len(site.treatable), site.road.period.years
    aadt = site.road.traffic(*site.studied)
    prediction = model.predict(site.road, site.studied, _closed_at(site))
    name = None
    if prediction:
        name = "traffic" if aadt and model.traffic_law else "length"
    if site.risk:  # the geometry knows more of this stretch than the network's model does
        dispersion = model.counts.dispersion if model.fitted else knowledge.assessment.proactive.dispersion
        believed = prior(site.risk.crashes_per_year, site.studied_m / KM, dispersion)
        after = believed.after(count, years)
        name = "geometry"
        prediction = Prediction(after, believed.mean, believed.mean, believed.rate / after.rate, count / years)
    crashes = prediction.crashes if prediction else Gamma(count or 0.5, years)  # Jeffreys' half
    by_kind, evidence = _by_kind(site, model)
    killed, injured = (
        Gamma(shape, shape / float(by_kind.share @ per_crash))
        for shape, per_crash in zip(evidence, (by_kind.killed, by_kind.injured), strict=True)
    )
    base = knowledge.rates.base_rate / crash_rate(1, aadt, site.studied_m, 1) if aadt else None
    return Forecast(name, prediction, crashes, killed, injured, by_kind, base)


def _closed_at(site: Site) -> int | None:
    """The site's end, where a crash there is the site's own. A stretch that begins there must not count it again."""
    return site.end if site.start < site.end and any(one.position == site.end for one in site.treatable) else None


def _by_kind(site: Site, model: CrashModel) -> tuple[ByKind, list[float]]:
    """The mean of the site's cells by their expected crashes, and the counts that its two severities rest on."""
    traits = model.traits
    cells, weights = model.by_cell(site.road, site.studied, _closed_at(site))
    if not len(weights):
        usual = {name: traits.by_name[name] for name in (*CONDITIONS, *SEVERITIES)}
        evidence = [usual[name].chosen["weight"] * float(usual[name].by_kind.mean()) for name in SEVERITIES]
        of_kinds = traits.usual_shares * [traits.by_name[kind].chosen["weight"] for kind in KINDS]
        rows = {name: one.by_kind for name, one in usual.items()}
        return ByKind(traits.usual_shares, evidence=of_kinds, **rows), evidence
    expected = traits.shares(cells) * weights[:, None]
    totals = expected.sum(axis=0)
    rows = {name: (expected * traits.of_kinds(name, cells)).sum(axis=0) / totals for name in (*CONDITIONS, *SEVERITIES)}
    of_severities, of_kinds = (
        np.average([traits.factors(name, cells).evidence for name in names], axis=1, weights=weights)
        for names in (SEVERITIES, KINDS)
    )
    return ByKind(totals / totals.sum(), evidence=of_kinds, **rows), of_severities.tolist()


def per_crash(crashes: Sequence[Located], name: str) -> float | None:
    """The mean of ``killed`` or ``injured`` over the records that give it."""
    known = [count for one in crashes if (count := getattr(one.crash, name)) is not None]
    return sum(known) / len(known) if known else None
