"""Whether a study's downloads of cards are whole: every month in full, and the same districts throughout."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import date

from blackspot.common.texts import listed, say
from blackspot.results.notices import Notices

Month = tuple[int, int]
_MOST_NAMED = 12


@dataclass(frozen=True)
class FileHeader:
    """What a police file says of itself. ``cards`` is the count of the whole month, though the file may hold half."""

    area: str = ""
    cards: int = 0

    @property
    def region(self) -> str:
        """The area runs from the country through the region, and may go on to a district."""
        return [*self.area.split(", ")[1:2], ""][0]


@dataclass
class Downloads:
    _cards: dict[FileHeader, dict[Month, set[object]]] = field(
        default_factory=lambda: defaultdict(lambda: defaultdict(set))
    )
    _districts: dict[str, Counter[Month]] = field(default_factory=lambda: defaultdict(Counter))

    def add(self, day: date, card: object, header: FileHeader | None, district: str) -> None:
        if header and header.cards:
            self._cards[header][day.year, day.month].add(card)
        if district:
            self._districts[district][day.year, day.month] += 1

    def warn(self, least_missed: float, notices: Notices) -> None:
        """A district is missed where so many of its crashes would be expected, and there are none."""
        short = [
            (month, len(cards), header.cards)
            for header, months in self._cards.items()
            for month, cards in months.items()
            # A file of several months counts them all together.
            if len(cards) < header.cards != sum(map(len, months.values()))
        ]
        if short:
            months = [say("warnings.month_short", month=_named(m), n=n, total=total) for m, n, total in sorted(short)]
            notices.warn("months_incomplete", n=len(short), months=listed(months, _MOST_NAMED))
        every = sum(self._districts.values(), Counter[Month]())
        gaps = [(*_longest_gap(own, every), name) for name, own in sorted(self._districts.items())]
        if absent := [
            f"{name} ({span})" for missed, span, name in sorted(gaps, reverse=True) if missed >= least_missed
        ]:
            notices.warn("districts_uneven", n=len(absent), districts=listed(absent))


def _longest_gap(own: Counter[Month], every: Counter[Month]) -> tuple[float, str]:
    """Of the runs of months in which a district has no card, the one with most cards expected by its usual share."""
    share, worst, run = own.total() / sum(every[month] for month in own), (0.0, ""), list[Month]()
    if len(own) < 3:  # too few months to know its usual share by
        share = own.total() / every.total()
    for month in sorted(every):
        run = [] if month in own else [*run, month]
        if run:
            worst = max(worst, (share * sum(map(every.__getitem__, run)), f"{_named(run[0])} – {_named(month)}"))
    return worst


def _named(month: Month) -> str:
    return f"{month[0]}-{month[1]:02d}"
