"""Roads to grade, and finding a section of the result."""

from blackspot.model.records import Address
from support import address, stretch

ROAD = {"category": "II", "lanes": 2, "aadt": 5000, "carriageway_m": 7.5, "shoulder_m": 3.75}
PLAIN = ROAD | {"curve": "no", "junction": "none", "settlement": "no", "bridge": "no", "grade_permille": 0}
CURVE = stretch(1000, 1200, curve_radius_m=250, superelevation_permille=40)


def at(result, metres, sections=None):
    point = Address.parse(address(metres))
    return next(
        one for one in sections or result.sections if Address.parse(one.start) <= point < Address.parse(one.end)
    )
