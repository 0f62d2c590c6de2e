"""A site's passport: two pages that go with it to a design office or to a crew: what happens there, and what to do."""

from collections.abc import Callable, Iterable
from itertools import chain
from operator import itemgetter
from typing import NamedTuple

from blackspot.common import progress
from blackspot.reporting.blocks import Block, Column, Figure, Table
from blackspot.reporting.content.schemes import numbered
from blackspot.reporting.content.site_parts import SiteParts
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.canvas import aspect
from blackspot.reporting.drawing.raster import Pictures
from blackspot.reporting.voice import NONE
from blackspot.reporting.word.styles import FORM
from blackspot.reporting.word.writer import WordWriter
from blackspot.results import Measure, PlannedSite

_MOST = 50
_SPARE = 30  # points left free on each page, since its length is an estimate
_READABLE = 0.8  # of a picture's full size
_LEAST = 0.65  # a close-up or a diagram that would be smaller is left out
_SIGNATURE = 22  # points


class _Figures(NamedTuple):
    """``places`` are the close-up, where there is a map, and the straight-line diagram."""

    places: list[Figure]
    sticks: list[Figure]
    scheme: list[Figure]


def start_passports(
    story: Story, chosen: list[PlannedSite], detail: int | None, pictures: Pictures
) -> Callable[[], bytes]:
    """Call the answer for the file. By default it has the leading sites, those of the programme first."""
    sites = [SiteParts(story, site) for site in chosen or story.leading[: _MOST if detail is None else detail]]
    figures = list(map(_figures, sites))
    pictures.start(figure.svg for of_site in figures for figure in chain(*of_site))

    def written() -> bytes:
        say = story.say
        writer = WordWriter(say("documents.passports"), say, pictures, FORM)
        for index, parts in enumerate(progress.counted("docx", sites, len(sites))):
            _passport(writer, parts, figures[index], first=not index)
        if not sites:
            writer.add([say("terminal.no_sites")])
        return writer.content()

    return written


def _figures(parts: SiteParts) -> _Figures:
    """The diagram has no rows of works or deficiencies, since the scheme and the tables tell of those."""

    def figures(blocks: Iterable[Block]) -> list[Figure]:
        return [one for one in blocks if isinstance(one, Figure)]

    places = [*(parts.ground() if parts.mapped else ()), *parts.diagram(works=False, deficiencies=False)]
    return _Figures(figures(places), figures(parts.sticks(brief=True)), figures(parts.scheme()))


def _passport(writer: WordWriter, parts: SiteParts, drawn: _Figures, first: bool) -> None:
    """The advice begins in front, where there is room or where the scheme on the back would else be too small."""
    say, works, advice = parts.say, _works(parts), list(parts.conclusions())
    continued = say("documents.passport_continued", id=parts.site.id)
    _opening(writer, parts, first)
    back = FORM.height - _SPARE - _SIGNATURE - writer.height_of(continued, "Plain") - writer.height_of_block(works)
    back -= _room_for(writer, drawn.scheme, _READABLE)
    front = writer.pages.room - _SPARE - _room_for(writer, drawn.sticks, _READABLE)
    heights = [writer.height_of_block(block) for block in advice]
    in_front = _moved_to_front(heights, front, back)
    room = writer.pages.room - _SPARE - sum(heights[:in_front])
    _fit(writer, _front_figures(writer, drawn, room), room)
    if not in_front and heights[0] <= writer.pages.room - _SPARE:
        in_front = 1
    writer.add(advice[:in_front])
    writer.paragraph(continued, "Plain", new_page=True)
    writer.add(advice[in_front:])
    if works:
        writer.table(works, writer.pages.room - _SPARE - _SIGNATURE - _room_for(writer, drawn.scheme, _READABLE / 2))
    _fit(writer, drawn.scheme, writer.pages.room - _SPARE - _SIGNATURE)
    writer.paragraph(say("documents.signature"), "Plain", before=8)


def _moved_to_front(heights: list[float], front: float, back: float) -> int:
    """How many of the first blocks must leave the ``back`` for the rest to fit there, as far as the ``front`` allows.

    All are in points.
    """
    moved = 0
    while moved < len(heights) and sum(heights[moved:]) > back and sum(heights[: moved + 1]) <= front:
        moved += 1
    return moved


def _front_figures(writer: WordWriter, drawn: _Figures, room: float) -> list[Figure]:
    """Short of room, the second figure of the place goes to keep the rest readable, and the first only at need."""
    figures = [*drawn.places, *drawn.sticks]
    for place in reversed(drawn.places):
        least = _LEAST if place is drawn.places[0] else _READABLE
        if _room_for(writer, figures, least) > room:
            figures.remove(place)
    return figures


def _opening(writer: WordWriter, parts: SiteParts, first: bool) -> None:
    """Where it is, what happens there, and why."""
    say, site = parts.say, parts.site
    writer.heading(say("documents.passport", id=site.id, address=parts.story.address(site)), 1, new_page=not first)
    writer.add([*parts.facts(), *parts.lead()])
    if rows := [
        [say.text(one.name), ", ".join(one.stretches), say(f"common.{one.basis}")] for one in site.deficiencies
    ]:
        columns = [Column(say("deficiency"), 4.6), Column(say("stretch"), 3), Column(say("basis"), 1.6)]
        writer.table(Table(say("diagnosis_table"), columns, rows), 0.27 * FORM.height)


def _works(parts: SiteParts) -> Table | None:
    say, site, story = parts.say, parts.site, parts.story
    works = [(one, story.work(one)) for one in site.works_of(parts.package)]
    works += [(one, say("sheets.due", work=story.work(one))) for one in story.mending(site)]
    drawn, figures = numbered(story, site), itemgetter("quantity", "cost")
    numbers = {one.id: [number for number, key, _ in drawn if key == one.id] for one, _ in works}
    rows = [
        [", ".join(map(str, numbers[one.id])) or NONE, name, _where(parts, one), *figures(parts.measure_row(one))]
        for one, name in sorted(works, key=lambda work: (not numbers[work[0].id], numbers[work[0].id]))
    ]
    columns = [
        Column(say("sticks.number"), 0.7),
        Column(say("measure"), 5.4),
        Column(say("stretch" if site.street is None else "sticks.metres"), 2),
    ]
    columns += [Column(say(key), 1.1, True) for key in ("quantity", "cost")]
    note = say("documents.estimated_prices") if any(one.default_price for one, _ in works) else ""
    if site.street is not None and parts.strip:
        point = parts.strip.point_at(site.range.start)
        start = f"{site.start} ({point[0]:.5f}, {point[1]:.5f})" if point else site.start
        note = f"{say('sticks.from_start', start=start)} {note}".strip()
    return Table(say("row_works"), columns, rows, note) if rows else None


def _where(parts: SiteParts, work: Measure) -> str:
    """As on the scheme: in a street, by metres from the site's start."""
    if parts.site.street is None or not (strip := parts.strip):
        return "\n".join(work.stretches)
    zero = strip.position(parts.site.range.start)
    return "; ".join(
        "\u00a0…\u00a0".join(parts.say.number(end - zero) for end in strip.interval(one)) for one in work.ranges
    )


def _room_for(writer: WordWriter, figures: list[Figure], scale: float) -> float:
    """At a share of their full size, with their captions and notes."""
    return sum(scale * aspect(one.svg) * FORM.width + writer.height_under(one) for one in figures)


def _fit(writer: WordWriter, figures: list[Figure], room: float) -> None:
    """They shrink alike. Past all reading they shrink no more, and run on to another page."""
    under = _room_for(writer, figures, 0)
    for one in figures:
        scale = (room - under) / (_room_for(writer, figures, 1) - under)
        writer.figure(one, _room_for(writer, [one], max(scale, _READABLE / 2)))
