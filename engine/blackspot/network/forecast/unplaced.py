"""Street crashes that happened, but whose coordinates put them nowhere.

A town's placed crashes are only a share of its street crashes, and that share changes with the police's equipment.
Forecasting the placed ones alone would expect too few.
"""

from collections import Counter

import numpy as np

from blackspot.knowledge.base import Knowledge
from blackspot.network.forecast.bayes import Array
from blackspot.network.geography.names import Names
from blackspot.network.locate.network import Network

_LOST = frozenset(
    {
        "no_coordinates",
        "unreadable_coordinates",
        "swapped_coordinates",
        "placeholder_coordinates",
        "far_from_town",
        "far_from_street",
    }
)
"""A crash in a yard was on no street, and a year that cannot be trusted is left out as a whole."""


def placed_shares(network: Network, knowledge: Knowledge) -> Array:
    """For each road, the share of its town's street crashes of the period that were placed; 1 outside towns.

    A town with few crashes keeps a share near that of all the towns.
    """
    if not any(road.street for road in network.roads.values()):
        return np.ones(len(network.roads))
    names = Names(knowledge.streets)
    placed: Counter[str] = Counter()
    town_of, unused_years = {}, {}
    for key, road in network.roads.items():
        if road.street:
            town = town_of[key] = names.town(road.street.plain_town).key
            placed[town] += len(road.crashes)
            unused_years[town] = road.street.unused_years
    happened = placed.copy()
    for crash in (record.crash for record in network.skipped if record.crash and record.reason in _LOST):
        town = names.town(crash.town).key
        if town in placed and crash.date.year not in unused_years[town]:
            happened[town] += 1
    weight = knowledge.forecast.borrowing.group_weight
    usual = (placed.total() + weight) / (happened.total() + weight)
    shares = {town: (placed[town] + weight * usual) / (happened[town] + weight) for town in placed}
    return np.array([shares[town_of[key]] if key in town_of else 1.0 for key in network.roads])
