"""`blackspot assess` and `review`."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, get_args

from blackspot.advice.propose.prices import PriceBook
from blackspot.app.jobs.reports import check_out, check_outputs, keeping_edits
from blackspot.common import progress
from blackspot.common.errors import InputError, Invalid
from blackspot.common.options import ASSESSMENT_OUTPUTS, AssessMethod, Project, Stage
from blackspot.common.spelling import road_key, similar_roads
from blackspot.common.texts import Language, join, listed, say
from blackspot.explain.recording.strips import road_strip
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.records import Address
from blackspot.network.geography.register_rows import with_register
from blackspot.network.locate.network import surveyed_roads
from blackspot.network.locate.road import Road
from blackspot.read import cells
from blackspot.read.edits import with_edits
from blackspot.read.request import Request, describe
from blackspot.read.settings import chosen_options
from blackspot.read.study import ANY, Input, read_study
from blackspot.reason.engines import open_engine
from blackspot.reason.facts import Fact
from blackspot.reason.language import Rule
from blackspot.reason.rulebase import load_rules
from blackspot.reporting.files import write_files
from blackspot.reporting.outputs import render_graded, stem_of
from blackspot.results.assessment import Assessment, Graded, NotChecked, Review, Section
from blackspot.results.notices import Notices
from blackspot.studies.assessment import assessing
from blackspot.studies.assessment.brief import Brief, Grading
from blackspot.studies.assessment.explaining import Explaining
from blackspot.studies.assessment.remarks import Remarks


@dataclass(frozen=True)
class Terms:
    """What `assess` is asked for, checked."""

    method: AssessMethod
    project: Project
    stage: Stage
    largest_six: bool = False
    compare: bool = False
    years: int | None = None
    seasons: Sequence[Path] = ()

    def __post_init__(self) -> None:
        for name, kind in (("method", AssessMethod), ("project", Project), ("stage", Stage)):
            if getattr(self, name) not in get_args(kind):
                raise InputError(say("input.one_of", value=str(getattr(self, name)), codes=join(get_args(kind))))
        if self.method != "odm-2013" and (self.largest_six or self.compare or self.years or self.stage != "design"):
            raise InputError(say("assess.only_odm"))
        if self.years is not None and not 1 <= self.years <= 100:
            raise InputError(say("input.out_of_range", value=self.years, low=1, high=100))


class _Job:
    """The roads to be graded, read from their files."""

    def __init__(self, request: Request) -> None:
        self.request, self.notices = request, Notices()
        self.inputs = request.inputs()
        self.options = chosen_options({}, request.given)
        self.knowledge = load_knowledge(request.path("knowledge"))
        records = read_study(
            self.inputs, self.options.strict, self.knowledge, self.notices, "roads", request.edits().aliases
        )
        records = with_register(records, request.edits().different_roads, self.knowledge, self.notices)
        self.records = with_edits(records, request.edits_file(), self.knowledge, self.notices)
        self.roads = surveyed_roads(self.records, self.options.start, self.options.end, self.knowledge)
        if not self.roads:
            raise InputError(say("assess.no_roads", files=listed([str(path) for path in request.files[ANY]])))
        if self.knowledge.overrides:
            self.notices.warn("overridden", files=listed(sorted({one["file"] for one in self.knowledge.overrides})))
        self.notices.rest_on(self.knowledge.assessment.source)

    def remarks(self, gradings: dict[Road, Grading], wanted: Callable[[Rule], bool], new: bool) -> Remarks:
        rules = load_rules(self.knowledge, self.request.path("rules"), "remarks")
        age = {"new_road": Fact("new_road", new)}
        with closing(open_engine(rules.clauses, self.options.engine)) as engine:
            remarks = Remarks(rules, wanted, engine, self.knowledge, self.notices)
            for road, grading in gradings.items():
                remarks.add(road, (((one.start, one.end), one.facts | age) for one in grading.pieces))
        return remarks

    def grounds(self, names: set[str]) -> dict[str, Any]:
        attributes = self.knowledge.attributes
        named = {key: join(filter(None, [attributes[key].name, attributes[key].unit])) for key in sorted(names)}
        return {
            "names": named | self.knowledge.documents,
            "warnings": self.notices.listed(),
            "assumptions": self.notices.assumed(),
            "files": [describe(one) for one in self.inputs],
        }

    def season(self, path: Path) -> dict[str, Road]:
        """Rows for a season, on the posts of the roads themselves."""
        tables = [one for one in self.inputs if one.role in ("columns", "aliases")]
        given = Input("roads", path, str(path), True)
        self.inputs.append(given)
        read = read_study([*tables, given], True, self.knowledge, self.notices)
        rows = with_register(read, (), self.knowledge, self.notices).roads
        names = {road.key: road.name for road in self.roads}
        for row in rows:
            if road_key(row.road) not in names:
                hint = similar_roads(row.road, names.values())
                raise InputError(row.place.problem(say("assess.season_road", road=row.road, hint=hint)))
        roads = surveyed_roads(replace(self.records, roads=rows, crashes=[]), None, None, self.knowledge)
        return {road.key: road for road in roads}

    def warn_of_gaps(self, sections: list[Section]) -> None:
        if thin_m := sum(one.length_m for one in sections if one.few_inputs):
            self.notices.warn("few_inputs", share=round(100 * thin_m / sum(one.length_m for one in sections)))
        read = len(self.records.crashes) + len(self.records.skipped)
        unused, period = read - sum(len(road.crashes) for road in self.roads), self.roads[0].period
        if self.records.crashes and unused:
            self.notices.warn("crashes_not_shown", n=unused, start=period.start, end=period.end)


def assess(request: Request, terms: Terms) -> Assessment:
    job = _Job(request)
    knowledge, notices, words = job.knowledge, job.notices, Explaining(job.knowledge, job.notices)
    if terms.compare and len(job.roads) < 2:
        raise InputError(say("assess.one_variant"))
    known = any(road.crashes for road in job.roads)
    briefs = {
        road: Brief(road, [], knowledge, terms.project, terms.stage, terms.largest_six, known) for road in job.roads
    }
    gradings = {
        road: assessing.graded(terms.method, briefs[road]) for road in progress.counted("roads", briefs, len(briefs))
    }
    sections = {road: assessing.sections(grading, road, words) for road, grading in gradings.items()}
    kilometres = {
        road: [words.kilometre(piece, road) for piece in grading.kilometres] for road, grading in gradings.items()
    }
    seasons = {}
    for path in terms.seasons:
        changes = job.season(path)
        name = str(path) if path.stem in seasons else path.stem
        graded = ((road, assessing.graded(terms.method, briefs[road], changes.get(road.key))) for road in job.roads)
        seasons[name] = [section for road, grading in graded for section in assessing.sections(grading, road, words)]
    book = PriceBook(knowledge, job.records.prices)
    years = terms.years or knowledge.assessment.comparison_years
    roads = [
        assessing.summary(briefs[r], gradings[r], sections[r], kilometres[r], book, job.options.growth, years)
        for r in job.roads
    ]
    every = [one for own in sections.values() for one in own]
    table = gradings[job.roads[0]].table
    notices.rest_on(table.reading, knowledge.odm_levels.reading if terms.method == "odm-2013" else None)
    if book.default_losses and any("losses" in road.indicators for road in roads):
        notices.rest_on(knowledge.prices.source)
    job.warn_of_gaps(every)
    remarks = job.remarks(gradings, _of_textbook, terms.project == "new") if terms.method == "textbook" else None
    not_checked = remarks.not_checked() if remarks else []
    used = {name for one in every for names in (*one.unknown.values(), one.levels) for name in names}
    result = Assessment(
        method=terms.method,
        project=terms.project,
        stage=terms.stage,
        largest_six=terms.largest_six,
        speeds=_source_of_speeds(gradings.values()),
        sections=every,
        kilometres=[one for own in kilometres.values() for one in own],
        roads=roads,
        comparison=assessing.comparison(roads, every) if terms.compare else None,
        seasons=seasons,
        years=years,
        remarks=remarks.found if remarks else [],
        not_checked=not_checked,
        drawings={road.name: road_strip(road, knowledge) for road in job.roads},
        **job.grounds((used | {name for one in not_checked for name in one.missing}) & knowledge.attributes.keys()),
    )
    result.names |= {
        name: table.about[name].name if name in table.about else join([name]) for name in table.coefficients
    }
    return result


def _source_of_speeds(gradings: Iterable[Grading]) -> str | None:
    speeds = (piece.indicators.get("max_speed_kmh") for grading in gradings for piece in grading.pieces)
    sources = {"computed" if speed.source else "given" for speed in speeds if speed}
    return "mixed" if len(sources) > 1 else next(iter(sources), None)


def _of_textbook(rule: Rule) -> bool:
    return rule.source.document == "textbook"


def review(request: Request, project: Project) -> Review:
    Terms("gai-1976", project, "design")  # it refuses an unknown project
    job = _Job(request)
    gradings = {road: assessing.graded("gai-1976", Brief(road, [], job.knowledge, project)) for road in job.roads}
    for piece in (piece for grading in gradings.values() for piece in grading.pieces):
        piece.facts["crash_coefficient"] = Fact("crash_coefficient", round(piece.total, 1), "surveyed")
    remarks = job.remarks(gradings, lambda rule: not _of_textbook(rule), project == "new")
    beyond = [
        NotChecked(rule=None, clause=one.clause, title=one.name, missing=[], length_m=None)
        for one in job.knowledge.unchecked.checks
    ]
    open_rules = remarks.not_checked()
    return Review(
        length_m=sum(piece.end - piece.start for grading in gradings.values() for piece in grading.pieces),
        remarks=remarks.found,
        not_checked=[*open_rules, *beyond],
        **job.grounds({name for one in open_rules for name in one.missing}),
    )


def write(result: Graded, request: Request, out: Path | None, names: Sequence[str], language: Language) -> None:
    check_outputs(names, ASSESSMENT_OUTPUTS)
    if out is None:
        return
    check_out(out, request.files[ANY])
    contents = keeping_edits(out, render_graded(result, names, language), result.warnings)
    write_files(out, contents | {f"{stem_of(result)}.json": result.model_dump_json().encode()})


def address_of(written: str) -> Address:
    try:
        km, m = cells.address(written)
    except Invalid as fault:
        raise InputError(fault.text) from None
    return Address(km, m or 0)
