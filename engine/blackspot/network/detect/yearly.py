"""One calendar year's sites by law, and the places that are one crash short of being one."""

from collections.abc import Iterable
from dataclasses import replace

from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site, merged, site_of
from blackspot.network.detect.statutory import statutory
from blackspot.network.locate.road import Junction, Located, Road


def sites_of_year(roads: Iterable[Road], year: int, knowledge: Knowledge, short_by: int = 0) -> list[Site]:
    """Each lies on a copy of its road that holds that year's crashes alone. They have no ids."""
    editions = [
        one.model_copy(update={"one_type": one.one_type - short_by, "any_type": one.any_type - short_by})
        for one in knowledge.statute.editions
    ]
    statute = knowledge.statute.model_copy(update={"editions": editions})
    return [
        site_of("", road, spans, knowledge)
        for road in (_in_year(road, year) for road in roads)
        for spans in merged(list(statutory(road, statute)))
    ]


def of_year(crashes: Iterable[Located], year: int) -> list[Located]:
    return [one for one in crashes if one.crash.date.year == year]


def _in_year(road: Road, year: int) -> Road:
    junctions = [Junction(some, j.others, j.point) for j in road.junctions if (some := of_year(j.crashes, year))]
    return replace(road, crashes=of_year(road.crashes, year), lent=of_year(road.lent, year), junctions=junctions)
