"""The roads that a study is about: those of one owner, or those that it names."""

from blackspot.common.errors import InputError
from blackspot.common.options import Options
from blackspot.common.spelling import road_key, suggestion
from blackspot.common.texts import join, listed, say
from blackspot.network.locate.network import Network
from blackspot.results.notices import Notices


def studied_roads(network: Network, options: Options, notices: Notices) -> set[str]:
    """Their keys."""
    keys = {key for name in options.road for key in _named(name, network)} or set(network.roads)
    if not options.owner:
        return keys
    owners = {key: network.roads[key].owner for key in sorted(keys)}
    if not (owned := {key for key, owner in owners.items() if owner == options.owner}):
        if known := [say(f"common.owner_{owner}") for owner in sorted(set(filter(None, owners.values())))]:
            raise InputError(say("input.no_such_owner", owner=say(f"common.owner_{options.owner}"), known=join(known)))
        raise InputError(say("input.owner_unknown"))
    if unknown := [
        network.roads[key].name for key, owner in owners.items() if not owner and network.roads[key].crashes
    ]:
        notices.warn("owner_unknown", n=len(unknown), roads=listed(unknown))
    return owned


def _named(name: str, network: Network) -> list[str]:
    """The road of that very name, or else all that begin with it: a road's number, or a town for its streets."""
    if (wanted := road_key(name)) in network.roads:
        return [wanted]
    found = [key for key, road in network.roads.items() if key.startswith(wanted) and _ends_a_word(road.name, wanted)]
    if not (wanted and found):
        names = [road.name for road in network.roads.values()]
        holding = [one for one in names if wanted and wanted in road_key(one)]
        hint = say("common.did_you_mean", names=listed(holding, 3)) if holding else suggestion(name, names)
        raise InputError(say("input.no_such_road", name=name, hint=hint))
    return found


def _ends_a_word(name: str, wanted: str) -> bool:
    """So that Р-35 does not take in Р-351."""
    return any(road_key(name[:end]) == wanted for end in range(len(name)) if not name[end].isalnum())
