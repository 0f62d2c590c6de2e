"""A download of cards is a hundred small XML files. Helpers parse the next ones while this process makes crashes."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import groupby
from typing import cast

from blackspot.common import elsewhere
from blackspot.common.errors import InputError
from blackspot.read.blobs import Blob, Kind
from blackspot.read.card_xml import PARSED_WHOLE, XmlCard, all_xml_cards

_WORTH_SENDING = 50_000  # bytes
_MOST_HELPERS = 2


@dataclass(frozen=True)
class Unpacked:
    """A file that is ready to be read."""

    blob: Blob
    kind: Kind
    cards: Callable[[], list[XmlCard]] | None = None
    """Gives its cards, or raises its fault, when it was parsed ahead."""


Met = Unpacked | InputError
"""An archive that cannot be unpacked keeps its place among the files, so that faults are told in one order."""


class ReadAhead:
    """Close it after use."""

    def __init__(self) -> None:
        self._team: elsewhere.Team[Blob, list[XmlCard]] | None = None

    def files(self, met: Iterable[Met]) -> Iterator[Met]:
        """The same, in the same order. Only a file in memory is taken ahead, since its archive may close behind it."""
        for in_memory, run in groupby(map(_loaded, met), lambda one: isinstance(one, Blob)):
            if in_memory:
                self._team = self._team or elsewhere.Team(all_xml_cards, _MOST_HELPERS)
                for blob, cards in self._team.share(cast(Iterator[Blob], run)):
                    yield Unpacked(blob, "xml", cards.get)
            else:
                yield from cast(Iterator[Met], run)

    def close(self) -> None:
        if self._team:
            self._team.close()


def _loaded(one: Met) -> Blob | Met:
    """A small XML file comes back as a blob in memory, and anything else as it is."""
    if isinstance(one, Unpacked) and one.kind == "xml" and _WORTH_SENDING <= one.blob.size <= PARSED_WHOLE:
        with suppress(InputError):  # a damaged one fails again in its turn
            return one.blob.in_memory()
    return one
