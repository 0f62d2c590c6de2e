"""report.docx: a treatment report, laid out as GOST 7.32 asks.

That of a study goes from the network's crashes to the programme, the routes and the sites. That of chosen sites tells
each in the steps of the method's appendix 2.
"""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace
from datetime import date

from blackspot.common import progress
from blackspot.common.texts import keys_of
from blackspot.reporting.blocks import Block, Figure, Lead, Links
from blackspot.reporting.content import basis_parts, norm_parts, route_parts, site_conclusions, site_diagnosis
from blackspot.reporting.content import study_parts as study
from blackspot.reporting.content.replay_parts import replay
from blackspot.reporting.content.site_parts import SiteParts
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.tally_parts import network_crashes
from blackspot.reporting.content.work_list import WorkList
from blackspot.reporting.drawing.raster import Pictures
from blackspot.reporting.word.styles import REPORT
from blackspot.reporting.word.writer import WordWriter, add_field
from blackspot.results import PlannedSite
from blackspot.results.works import Built

_DETAILED, _IN_THE_TEXT = 5, 10
_SITES_LISTED, _MOST_LISTED = 100, 500  # the longer lists are only for what is funded
_ROUTES_LISTED = 30
_BLANK = "_" * 30


@dataclass
class _Section:
    title: str
    blocks: list[Block | None] = field(default_factory=list)
    parts: list["_Section"] = field(default_factory=list)

    def figures(self) -> Iterator[str]:
        yield from (one.svg for one in self.blocks if isinstance(one, Figure))
        yield from (svg for part in self.parts for svg in part.figures())


def start_word_report(
    story: Story, chosen: list[PlannedSite], detail: int | None, pictures: Pictures
) -> Callable[[], bytes]:
    """Call the answer for the file, whose pictures are drawn meanwhile. ``chosen`` sites leave out the whole study."""
    report = _Report(story, chosen, detail)
    pictures.start(svg for chapter in report.chapters for svg in chapter.figures())
    return lambda: report.written(pictures)


class _Report:
    def __init__(self, story: Story, chosen: list[PlannedSite], detail: int | None) -> None:
        self.story, self.say, self.whole = story, story.say, not chosen
        sites = chosen or story.leading[: _DETAILED if detail is None else detail]
        self.sites = [SiteParts(story, site) for site in sites]
        self.decided = study.decisions(story) if self.whole else None
        self.appendices = [one for one in self._appendices() if any(one.blocks)]
        self.chapters = list(self._study()) if self.whole else list(map(self._site_in_steps, self.sites))

    def _word(self, key: str, **values: object) -> str:
        return self.say(f"documents.{key}", **values)

    def _see(self, key: str, title: str) -> str:
        """A sentence that points to the appendix with this title; empty if there is none."""
        for letter, appendix in zip(self._word("letters"), self.appendices, strict=False):
            if appendix.title == title:
                return self.say(f"opening.{key}", letter=letter)
        return ""

    @property
    def _works(self) -> list[Built]:
        if self.whole:
            return [work for work in self.story.programme.works if work.year]
        return [work for one in self.sites for work in (*one.site.works_of(one.package), *self.story.mending(one.site))]

    def _study(self) -> Iterator[_Section]:
        story, say = self.story, self.say
        if crashes := network_crashes(story):
            yield _Section(say("opening.title"), [*crashes])
        if not (story.plan.sites or story.routes):
            return
        yield self._programme()
        if story.plan.sites:
            yield self._sites()
        if terms := [one for one in self._terms() if one.blocks]:
            yield _Section(say("opening.terms"), [], terms)

    def _programme(self) -> _Section:
        story, say, works = self.story, self.say, WorkList(self.story)
        first, *gains = study.decision(story)
        outcome: list[Block | None] = [*route_parts.lives(story), first, *study.overview_maps(story), *gains]
        totals: list[Block] = [Lead(say("opening.works_lead")), works.by_kind()] if works.lines else []
        parts = [
            _Section(say("opening.outcome"), outcome),
            _Section(say("opening.works"), [*totals, *study.spending(story)]),
            _Section(say("along.routes"), self._routes()),
            _Section(say("step_appraisal"), [self._word("appraisal_lead"), *study.appraisal(story)]),
            _Section(say("replay.title"), [*replay(story.plan, say)]),
        ]
        return _Section(say("part_programme"), [], [part for part in parts if part.blocks])

    def _routes(self) -> list[Block | None]:
        if not (table := route_parts.table(self.story, _IN_THE_TEXT, funded_only=bool(self.story.funded_routes))):
            return []
        lead = [self.say("opening.routes_lead"), self._see("routes_listed", self._word("all_routes"))]
        return [Lead(" ".join([*filter(None, lead), self.say("opening.first_routes")])), table]

    def _sites(self) -> _Section:
        story, say, total = self.story, self.say, len(self.story.plan.sites)
        lead = [self._word("works_lead"), self._see("sites_listed", self._word("all_sites"))]
        blocks: list[Block | None] = [" ".join(lead)]
        if works := study.works(story, _IN_THE_TEXT):
            blocks = [Lead(" ".join([*lead, say("opening.first_works")])), works]
        if self.sites:
            told = say("opening.rivals_elsewhere")
            if len(self.sites) < total:
                told = f"{say('detailed_leading', n=len(self.sites), total=say.number(total))} {told}"
            blocks.append(told)
        return _Section(say("sites"), blocks, list(map(self._site_in_brief, self.sites)))

    def _terms(self) -> Iterator[_Section]:
        """What the works are subject to."""
        yield _Section(self.say("along.checks"), [*route_parts.checks(self.story)])
        yield _Section(self.say("norms.title"), [*norm_parts.norms(self._works, self.say)])
        if decided := self.decided:
            yield _Section(decided.title, [self._see("decisions_listed", decided.title) or decided])

    def _title_of(self, parts: SiteParts) -> str:
        return self.say("site_title", id=parts.site.id, address=self.story.address(parts.site))

    def _site_in_brief(self, parts: SiteParts) -> _Section:
        """Its passport has the close-up, the harm by kind and the rival packages."""
        blocks: list[Block | None] = [
            *parts.lead(),
            *parts.facts(),
            *(one for one in parts.ground() if isinstance(one, Links)),
            *parts.diagram(),
            *parts.sticks(brief=True),
            *site_diagnosis.deficiencies(self.story, parts.site, parts.why),
            *parts.measures(),
            *parts.conclusions(),
        ]
        return _Section(self._title_of(parts), blocks)

    def _site_in_steps(self, parts: SiteParts) -> _Section:
        steps: dict[str, Iterable[Block]] = {
            "data": [
                *parts.facts(),
                *parts.ground(on_paper=True),
                *parts.diagram(works=parts.mapped),
                *parts.sticks(),
                *parts.charts(),
            ],
            "diagnosis": parts.diagnosis(),
            "measures": parts.measures(),
            "appraisal": parts.appraisal(),
            "conclusions": parts.conclusions(),
        }
        sections = [_Section(self.say(f"step_{step}"), [*blocks]) for step, blocks in steps.items()]
        return _Section(self._title_of(parts), [*parts.lead()], sections)

    def _appendices(self) -> Iterator[_Section]:
        story = self.story
        yield _Section(
            self._word("data_and_method"), [*basis_parts.data(story), *basis_parts.method(story, on_paper=True)]
        )
        if self.whole:
            yield from self._lists()
        else:
            yield _Section(self.say("norms.title"), [*norm_parts.norms(self._works, self.say)])
        crashes = ((parts.site, parts.crashes()) for parts in self.sites)
        tables = (replace(table, title=f"{table.title} {site.id}") for site, table in crashes if table)
        yield _Section(self._word("crashes"), [*tables])
        yield _Section(self._word("assumptions"), [basis_parts.assumptions(story) if story.plan.assumptions else None])

    def _lists(self) -> Iterator[_Section]:
        """What is funded, and the next in rank if that is little."""
        story, say, total = self.story, self.say, len(self.story.plan.sites)
        if len(story.routes) > min(len(story.funded_routes) or _IN_THE_TEXT, _IN_THE_TEXT):
            most = min(max(len(story.funded_routes), _ROUTES_LISTED), _MOST_LISTED)
            yield _Section(self._word("all_routes"), [route_parts.table(story, most)])
        if total:
            most = min(max(len(story.at_sites), _SITES_LISTED), _MOST_LISTED)
            cut = say("listed_leading", n=most, total=say.number(total)) if most < total else None
            yield _Section(self._word("all_sites"), [cut, study.sites(story, story.leading[:most])])
        if self.decided and self.decided.rows[_IN_THE_TEXT:]:
            yield _Section(self.decided.title, [self.decided])

    def _conclusions(self) -> list[Block]:
        if self.whole:
            return [*route_parts.lives(self.story), *study.decision(self.story)[:2], study.cautions(self.story)]
        return [f"{self._title_of(parts)}. {site_conclusions.advice(self.story, parts.site)}" for parts in self.sites]

    def _sources(self) -> list[str]:
        """Those that the result rests on, by their full titles where these are known."""
        plan, words = self.story.plan, self.story.words
        used = {measure for site in self.story.outlines.values() for measure in site.measures}
        cited = [words.proof["sources"][words.proof["measures"][key]["source"]]["document"] for key in sorted(used)]
        cited += [one["source"]["document"] for route in plan.routes if self.whole for one in route.evidence]
        norms = norm_parts.documents(self._works, self.say)
        names = dict.fromkeys(["mr-2000", "196-fz", *norms, *(one.document for one in plan.assumptions), *cited])
        titles = []
        for name in (name for name in names if name != "blackspot"):
            key, short = f"source_{name}", norms.get(name) or self.say.text(words.proof["documents"].get(name, name))
            title = self._word(key) if key in keys_of("documents") else short
            second_hand = name in norms or name in norm_parts.ALSO_SECOND_HAND
            titles.append(self.say("norms.second_hand", title=title.rstrip(".")) if second_hand else title)
        titles.append(self._word("source_records", start=plan.period.start, end=plan.period.end))
        if plan.drawings.atlas.from_osm:
            titles.append(self.say("maps.credit"))
        return titles

    def written(self, pictures: Pictures) -> bytes:
        say, period, sources = self.say, self.story.plan.period, self._sources()
        writer = WordWriter(say("title"), say, pictures, REPORT)
        self._title_page(writer)
        writer.paragraph(self._word("abstract"), "Unlisted Heading", new_page=True)
        volume = writer.paragraph()
        writer.add([self._word("keywords"), self._word("abstract_text", start=period.start, end=period.end)])
        if self.whole:
            writer.add([*route_parts.lives(self.story), *study.decision(self.story)[:1]])
        else:
            writer.add([self._word("abstract_sites", n=len(self.sites))])
        writer.paragraph(self._word("contents"), "Unlisted Heading", new_page=True)
        after_contents = writer.paragraph(style="Plain")
        writer.heading(self._word("introduction"), 1, new_page=True, centred=True)
        writer.add([self._word("aim"), self._word("grounds"), study.scope(self.story), self._word("terms")])
        writer.add([self._see("data_listed", self._word("data_and_method"))])
        for number, chapter in enumerate(progress.counted("docx", self.chapters, len(self.chapters)), 1):
            _write(writer, chapter, [number])
        writer.heading(self._word("conclusion"), 1, new_page=True, centred=True)
        writer.add(self._conclusions())
        writer.heading(self._word("sources"), 1, new_page=True, centred=True)
        writer.add(f"{number}. {title.rstrip('.')}." for number, title in enumerate(sources, 1))
        for letter, appendix in zip(self._word("letters"), self.appendices, strict=False):
            writer.appendix(letter, appendix.title)
            writer.add(appendix.blocks)
        writer.contents_before(after_contents)
        counts = {"figures": writer.counts["figure"], "tables": writer.counts["table"], "sources": len(sources)}
        before, after = self._word("volume", appendices=len(self.appendices), **counts).split("#")
        volume.add_run(before)
        add_field(volume, "NUMPAGES", str(writer.pages.number))
        volume.add_run(after)
        return writer.content()

    def _title_page(self, writer: WordWriter) -> None:
        say, period = self.say, self.story.plan.period
        given = {key: say.text(line) for key, line in self.story.plan.run.options.get("title_page", {}).items()}
        writer.paragraph(given.get("contractor", self._word("contractor", name=_BLANK)), "Centred")
        writer.paragraph(self._word("approval"), "Approval", before=50)
        writer.paragraph(self._word("report"), "Title", before=90)
        writer.paragraph(say("title"), "Title")
        writer.paragraph(self._word("object", name=given.get("object", _BLANK)), "Centred", before=14)
        writer.paragraph(self._word("period", start=period.start, end=period.end), "Centred")
        writer.paragraph(self._word("customer", name=given.get("customer", _BLANK)), "Plain", before=70)
        writer.paragraph(self._word("leader"), "Plain", before=28)
        year = writer.height_of("", "Centred")
        writer.paragraph(
            given.get("year", str(date.today().year)), "Centred", before=max(writer.pages.room - 3 * year, 1)
        )


def _write(writer: WordWriter, section: _Section, numbers: list[int]) -> None:
    writer.heading(f"{'.'.join(map(str, numbers))} {section.title}", len(numbers), new_page=len(numbers) == 1)
    writer.add(section.blocks)
    for number, part in enumerate(section.parts, 1):
        _write(writer, part, [*numbers, number])
