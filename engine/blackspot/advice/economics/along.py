"""At a site, whether a continuous measure that fits is worth laying out at all."""

from collections.abc import Iterable

import numpy as np

from blackspot.advice.cases import loss_prevented
from blackspot.advice.economics.classes import case_shares
from blackspot.advice.propose.effects import evidence_at, impacts_of
from blackspot.advice.propose.prices import PriceBook
from blackspot.advice.propose.proposals import Proposal
from blackspot.advice.stream import Discounting
from blackspot.common.options import Options
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.forecast.site import Forecast


def sift(
    proposals: Iterable[Proposal],
    site: Site,
    forecast: Forecast,
    book: PriceBook,
    options: Options,
    knowledge: Knowledge,
) -> None:
    """Set aside those that are left to the routes, and those of which a metre does not pay on the site's forecast.

    One that table 6.1 lacks stays even so where the crashes that it is meant for recur, since no other rule lists it.
    That alone keeps one in a street, whose crashes lie at its junctions, and where the records are too few to forecast.
    """
    a_crash = np.array([0, forecast.killed.mean * book.death_cost, forecast.injured.mean * book.injury_cost])
    losses = case_shares(forecast.by_kind, knowledge) * a_crash * forecast.crashes.mean / site.studied_m
    discounting = Discounting(book.discount_rate, options.growth)
    has_forecast = bool(forecast.prediction) and not site.road.street

    def is_wanted(proposal: Proposal) -> bool:
        measure, price = knowledge.measures[proposal.id], book.price_at(proposal.id, site)
        impacts = impacts_of(measure, evidence_at(measure, proposal.sections), knowledge)
        meant_for = impacts[0].kinds if impacts and not measure.p else ()
        if sum(knowledge.kinds.of(one.crash) in meant_for for one in site.crashes) >= knowledge.routes.listed_after:
            return True
        prevented = loss_prevented(impacts, losses) * discounting.growing[price.life]
        return has_forecast and price.unit == "m" and prevented >= price.stream.price(discounting)

    for proposal in (one for one in proposals if one.along and one.sections):
        if options.routes and not site.road.street:
            proposal.set_aside = "routes"
        elif not is_wanted(proposal):
            proposal.set_aside = "no_return"
        if proposal.set_aside:
            proposal.sections = []
