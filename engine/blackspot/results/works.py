"""A work as it is to be built. A site's measure and a programme's work both hold these fields."""

from typing import TYPE_CHECKING, Literal

from blackspot.common.texts import Text
from blackspot.model.records import Address, AddressRange
from blackspot.results.study import Model


class Placed(Model):
    """Anything with ``stretches``. Each model declares them, at their place in its JSON."""

    if TYPE_CHECKING:
        stretches: list[str]

    @property
    def ranges(self) -> list[AddressRange]:
        return list(map(AddressRange.parse, self.stretches))

    def lies_at(self, place: AddressRange) -> bool:
        return any(map(place.meets, self.ranges))


class Sign(Model):
    """A sign for the traffic that goes ``forward``, with the kilometres, or ``back``. It stands on its right.

    Numbers parted by a stroke are a choice for the designer. With a ``count`` above 1, it is the first of a row.
    The sign of a limit has its ``kmh``, its ``role`` in the zone, and the ``border`` of the zone that it belongs to.
    ``size`` is the norm's, outside settlements and where the lanes are known.
    """

    number: str
    at: str
    facing: Literal["forward", "back"]
    count: int = 1
    kmh: int | None = None
    role: Literal["step", "start", "repeat", "end"] | None = None
    border: str | None = None
    size: str | None = None

    @property
    def address(self) -> Address:
        return Address.parse(self.at)


class Thing(Model):
    """What a work puts on the road beside its signs, as knowledge/particulars.yaml names it.

    On ``both`` sides there are two of it. ``number`` is that of a line of marking, of a bay's sign, or of a
    ``side_sign``, which stands on each minor approach. A ``side_line`` lies across each minor approach.
    """

    kind: str
    side: str
    number: str = ""


class End(Model):
    """An end of a work in a street, whose addresses are on no post. ``near`` gives its distance from a cross street."""

    at: str
    latitude: float
    longitude: float
    near: Text | None


class KindEffect(Model):
    """The share that remains of some ``kinds`` of crash, and of those ``killed`` in them, on the cautious basis.

    Of a work's effects that cover one crash, the last holds.
    """

    kinds: list[str]
    condition: str | None
    factor: float
    killed: float


class Check(Model):
    """What must be checked before a work is ordered: it ``assumes`` the usual value of an unknown ``attribute``.

    ``otherwise`` names the site's measures that another answer would call for.
    """

    attribute: str
    assumes: Text
    otherwise: list[str] = []


class Built(Placed):
    """``side`` is ``full``, ``both``, ``centre``, ``outer`` or ``one``; it is null in a result of an earlier release.

    ``what`` is the kind of line, barrier or structure. ``delay`` is what its limit costs drivers, in roubles a year.
    ``reach`` is where it acts, if that is not just its stretches: an element's zone of influence counts (table 6.2).
    ``time_effect`` is the travel time that it saves in year 1, less its delay where that counts (formula 6.13).
    ``police`` is what to agree with the police first, and ``unnamed_signs`` what to do where nothing names its signs.
    ``term`` is the norm's time for it, as mending. ``counted_as`` explains more metres than its stretches have.
    """

    side: str | None = None
    speed_kmh: int | None = None
    what: Text | None = None
    signs: list[Sign] = []
    things: list[Thing] = []
    ends: list[End] = []
    effects: list[KindEffect] = []
    time_effect: float = 0.0
    delay: float = 0.0
    reach: list[str] = []
    check: Check | None = None
    police: Text | None = None
    unnamed_signs: Text | None = None
    term: Text | None = None
    counted_as: Text | None = None

    @property
    def acts_on(self) -> list[AddressRange]:
        return list(map(AddressRange.parse, self.reach)) or self.ranges
