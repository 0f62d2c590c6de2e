"""Street crashes: each gets an address on its street's own chainage, or a reason why it has none."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from blackspot.common.spelling import road_key
from blackspot.common.tally import commonest
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.streets import Placing
from blackspot.model.axis import Axis
from blackspot.model.maps import Maps
from blackspot.model.records import Address, Crash, Geography, Street
from blackspot.network.geography import soundness
from blackspot.network.geography.levels import Levels
from blackspot.network.geography.names import Names
from blackspot.network.geography.namesakes import cities_of_districts, namesakes
from blackspot.network.geography.town import Town


def is_in_a_town(crash: Crash) -> bool:
    return not crash.has_address and bool(crash.street or crash.town)


def place_in_streets(crashes: Sequence[Crash], maps: Maps, geography: Geography, knowledge: Knowledge) -> list[Crash]:
    """The same crashes, in another order. Their streets and the trust in each year are added to ``geography``."""
    names, settings, done = Names(knowledge.streets), knowledge.streets.placing, list[Crash]()
    by_town = defaultdict(list)
    for crash in crashes:
        if crash.elements and crash.elements.issubset(knowledge.police.off_street):
            done.append(crash._replace(unplaced="off_street"))
        elif crash.point is None:
            done.append(crash._replace(unplaced=crash.point_fault or "no_coordinates"))
        else:
            by_town[names.town(crash.town).key].append(crash)
    levels, cities = Levels(maps), cities_of_districts(crashes, names, settings)
    for _, of_one_name in sorted(by_town.items()):
        name = commonest(Counter(names.town(crash.town).shown for crash in of_one_name))
        for label, some in namesakes(of_one_name, cities, names, settings):
            judged = list(zip(some, soundness.faults(some, names, maps, knowledge), strict=True))
            done += [crash._replace(unplaced=fault) for crash, fault in judged if fault]
            if sound := [crash for crash, fault in judged if not fault]:
                done += _placed(Town(sound, names, maps, settings), name, label, levels, geography, settings)
    return done


def _placed(town: Town, plain: str, label: str, levels: Levels, geography: Geography, settings: Placing) -> list[Crash]:
    """The ``label`` tells the town from others of its ``plain`` name."""
    name = f"{plain} ({label})" if label else plain
    years = soundness.years_of(name, town.crashes, town.checks(), settings)
    geography.years += years
    unused = frozenset(one.year for one in years if not one.used)
    done = [crash._replace(unplaced="untrusted_year") for crash in town.crashes if crash.date.year in unused]
    done += [town.crashes[index]._replace(unplaced="far_from_street") for index in town.lay_out(unused)]
    axes = {street: Axis.along(street.lines) for _, street in sorted(town.streets.items()) if street.crashes}
    known = {
        street: Street(
            name, street.name.shown, unused, [], plain, town.other_names(street), town.linked(street, levels)
        )
        for street in axes
    }
    for street, measure, other in town.crossings(axes):
        known[street].crossings.append((measure, other))
    for street, axis in axes.items():
        road = known[street].road
        geography.axes[road_key(road)], geography.streets[road_key(road)] = axis, known[street]
        for index, measure in zip(street.crashes, axis.nearest(town.xy[street.crashes])[0], strict=True):
            km, m = Address.at(measure)
            done.append(town.crashes[index]._replace(road=road, km=km, m=m, settlement=True))
    return done
