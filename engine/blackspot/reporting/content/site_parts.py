"""What the reports say of one site, in the order of the method's appendix 2."""

import math
from collections.abc import Iterator
from functools import cached_property
from itertools import chain

import shapely

from blackspot.advice.effect import Effect
from blackspot.common.texts import lowered
from blackspot.explain.audit import forecast, stages
from blackspot.model.axis import metres_per_unit, projected
from blackspot.model.records import Point
from blackspot.reporting.blocks import Block, Column, Figure, Links, Points, Table
from blackspot.reporting.content import headlines, route_parts
from blackspot.reporting.content.comparison import PackageComparison
from blackspot.reporting.content.crash_table import crash_table
from blackspot.reporting.content.recommendation import Recommendation
from blackspot.reporting.content.schemes import site_scheme
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.study_parts import classes, unpriced_mending
from blackspot.reporting.drawing.charts import crash_charts
from blackspot.reporting.drawing.site_diagram import site_diagram
from blackspot.reporting.drawing.site_map import close_up
from blackspot.reporting.drawing.sticks import MOST_COLUMNS, in_pattern, stick_diagram
from blackspot.reporting.voice import NONE, Voice, sentence
from blackspot.results import Deficiency, Harm, Measure, PlannedSite
from blackspot.results.drawings import DrawnWay

_QUESTIONS, _ACTIONS = 5, 2
_CLOSE_ZOOM = 18
_ON_MAP_M = 100
_WORTH_CHARTS = 10  # crashes; the dates and times of fewer are read off the stick diagram
_NOTABLE = 0.05  # a smaller share of the loss is not worth a line


class SiteParts:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say = story, site, story.say
        self.package, self.strip = story.shown(site), story.plan.drawings.sites.get(site.id)
        self.why = story.explainer(site)

    def data(self) -> Iterator[Block]:
        scheme = list(self.scheme()) if self.site.id in self.story.numbered_works else []
        charts = self.charts() if self.site.crashes >= _WORTH_CHARTS else ()
        return chain(self.facts(), self.ground(), self.diagram(works=not scheme), self.sticks(), charts, scheme)

    def facts(self) -> Iterator[Block]:
        say, site = self.say, self.site
        period = {"start": site.period.start, "end": site.period.end}
        harm = [
            say.count(count, noun) if count else say(f"none_{noun}")
            for noun, count in (("killed", site.killed), ("injured", site.injured))
            if count is not None
        ]
        lines = [
            say(
                "site_crashes",
                crashes=say.count(site.crashes, "crashes_happened"),
                harm="; " + ", ".join(harm) if harm else "",
                **period,
            )
            if site.crashes
            else say("site_no_crashes", **period),
            say(
                "site_found",
                length=say.number(site.length_m),
                ways=say.series([say(f"terminal.method_{way}") for way in site.methods]),
            ),
            say("site_traffic", aadt=say.number(site.aadt), rate=say.number(site.rate, 2))
            if site.aadt
            else say("site_no_traffic"),
        ]
        lines += [say("maps.own_chainage", start=site.start, end=site.end)] if site.street is not None else []
        lines += [say("site_part_of", span=site.part_of)] if site.part_of else []
        lines += [say("site_statutory", spans=say.series(site.statutory_sites))] if site.statutory_sites else []
        lines += [say("site_class", classes=kinds)] if (kinds := classes(self.story, site)) else []
        lines += [say("site_priority", n=site.priority)] if site.priority else []
        yield " ".join(lines)

    @cached_property
    def _ways(self) -> list[DrawnWay]:
        return self.story.ways_near(self.strip.point, self.site.length_m) if self.strip and self.strip.point else []

    @cached_property
    def mapped(self) -> bool:
        """Whether a map holds the site's own place. One that ends nearby would leave the close-up blank."""
        if not (self.strip and self.strip.point):
            return False
        (centre,) = projected([self.strip.point])
        lines = (shapely.LineString(projected(way.line)) for way in self._ways if way.rank)
        return any(line.distance(shapely.Point(centre)) * metres_per_unit(centre) <= _ON_MAP_M for line in lines)

    def ground(self, on_paper: bool = False) -> Iterator[Block]:
        """Its close-up and its links. On paper, the scheme of works takes the place of a close-up with no map."""
        if on_paper and not self.mapped:
            yield from self.scheme()
        elif self.strip and (
            picture := close_up(self.site, self.strip, self._ways, self.story.plan.drawings.atlas, self.say)
        ):
            yield Figure(self.say("maps.close_up"), picture, "" if self.mapped else self.say("maps.traced"))
        if self.strip and self.strip.point:
            yield _web_maps(self.strip.point, self.say)

    def scheme(self) -> Iterator[Block]:
        return filter(None, [site_scheme(self.story, self.site)])

    def diagram(self, works: bool = True, deficiencies: bool = True) -> Iterator[Block]:
        """Leave out the rows of ``works`` beside a scheme, and those of ``deficiencies`` where room is short."""
        if self.strip:
            site = self.site
            chosen, due = (site.works_of(self.package), self.story.mending(site)) if works else ([], [])
            picture = site_diagram(site, self.strip, site.deficiencies if deficiencies else [], chosen, due, self.say)
            yield Figure(self.say("diagram"), picture, self._rough())

    def sticks(self, brief: bool = False) -> Iterator[Block]:
        """The stick diagram, in as many pictures as it needs. A ``brief`` one is cut, but keeps every fatal crash."""
        if not (self.strip and (crashes := self.strip.crashes)):
            return
        say, notes = self.say, [self.say("sticks.note")]
        if any(one.causes or (one.type == "collision" and one.kind) for one in crashes):
            notes.append(say("sticks.note_read"))
        if brief and len(crashes) > (most := max(MOST_COLUMNS, sum(bool(one.killed) for one in crashes))):
            notes.append(say("sticks.note_some", n=most, total=len(crashes)))
            crashes = sorted(crashes, key=lambda one: (bool(one.killed), one.date))[-most:]
        crashes, total = in_pattern(crashes, say), math.ceil(len(crashes) / MOST_COLUMNS)
        title, size = say("sticks.title"), math.ceil(len(crashes) / total)
        for n in range(1, total + 1):
            yield Figure(
                say("sticks.part", title=title, n=n, total=total) if total > 1 else title,
                stick_diagram(crashes[(n - 1) * size : n * size], self.strip, say),
                " ".join(notes) if n == total else "",
            )

    def charts(self) -> Iterator[Block]:
        if self.strip and self.site.crashes:
            yield Figure(self.say("crash_charts"), crash_charts(self.site, self.strip.crashes, self.say))

    def crashes(self) -> Table | None:
        return crash_table(self.story, self.strip) if self.strip and self.strip.crashes else None

    def _rough(self) -> str:
        rough = sum(not crash.precise for crash in self.strip.crashes) if self.strip else 0
        return self.say("diagram_rough", n=rough) if rough else ""

    def diagnosis(self) -> Iterator[Block]:
        say = self.say
        yield from self._harm()
        if not self.site.deficiencies:
            yield sentence(say("terminal.no_cause"))
            return
        gaps = any(one.norm is not None for one in self.site.deficiencies)
        rows = [
            [
                say.text(one.name) + "\u00a0*" * one.mandatory,
                "\n".join(one.stretches),
                f"{say.text(self.why.reasons.grounds(one.code)).rstrip('.')} ({say(f'common.{one.basis}')})",
                *(self._gap(one) if gaps else ()),
                self.story.named("mismatch_level", one.level),
                one.priority,
            ]
            for one in self.site.deficiencies
        ]
        columns = [
            Column(say("deficiency"), 2.4),
            Column(say("stretch"), 1.9, unbroken=True),
            Column(say("basis"), 3.6),
        ]
        columns += [Column(say(key), 0.95, True) for key in ("actual", "norm") if gaps]
        columns += [Column(say("level"), 1.6), Column(say("priority"), 0.75)]
        note = say("diagnosis_note") + (" " + say("mandatory_note") if self.site.mandatory else "")
        yield Table(say("diagnosis_table"), columns, rows, note)
        if parts := [
            f"{lowered(say.text(one.name))} ({one.code} = {say.number(one.value, 2)})"
            for one in self.site.largest_coefficients
        ]:
            yield say("largest_coefficients", parts=say.series(parts))

    def _harm(self) -> Iterator[Table]:
        """Kinds that neither happened nor weigh in the expected loss are left out."""
        say, site = self.say, self.site
        total, row_of = sum(one.expected_loss for one in site.harm), {one.id: one.row for one in site.measures}
        rows = [
            [
                say(f"common.kind_{one.kind}").capitalize(),
                *(say.number(count, int(isinstance(count, float))) for count in (one.crashes, one.killed, one.injured)),
                say.number(one.expected_crashes, 2),
                say.thousands(one.expected_loss),
                ", ".join(dict.fromkeys(row_of[name] for name in one.answered_by)) or NONE,
            ]
            for one in self._falls_apart()
            if one.crashes or one.expected_loss > _NOTABLE * total
        ]
        columns = [
            Column(say("harm.kind"), 2.6),
            *(Column(say(key), 1, True) for key in ("crashes", "killed", "injured")),
        ]
        columns += [
            Column(say("harm.expected"), 1.3, True),
            Column(say("harm.loss"), 1.6, True),
            Column(say("harm.aimed"), 2),
        ]
        if rows:
            yield Table(say("harm.table"), columns, rows, say("harm.note"), [0])

    def _falls_apart(self) -> Iterator[Harm]:
        """The result counts passengers' falls with the other crashes. Here they have a row, with nothing expected."""
        falls = [one for one in self.strip.crashes if one.fall] if self.strip else []
        counts = {name: sum(getattr(one, name) or 0 for one in falls) for name in ("killed", "injured")}
        counts["crashes"] = len(falls)
        for one in self.site.harm:
            if falls and one.kind == "other":
                told = {name: count for name, count in counts.items() if getattr(one, name) is not None}
                yield one.model_copy(update={name: getattr(one, name) - count for name, count in told.items()})
                unaimed = {"kind": "fall", "expected_crashes": 0, "expected_loss": 0, "answered_by": []}
                yield one.model_copy(update=told | unaimed)
            else:
                yield one

    def _gap(self, one: Deficiency) -> list[str]:
        unit = f"\u00a0{self.say.text(one.unit)}" if one.unit else ""
        return [NONE if value is None else self.say.text(value) + unit for value in (one.actual, one.norm)]

    def measure_row(self, one: Measure) -> dict[str, str]:
        """Its cells, by the names of their columns."""
        say = self.say
        assumed = f", {say('harm.if_assumed', assumed=one.assumes)}" if one.assumes else ""
        return {
            "row": one.row,
            "measure": self.story.work(one) + assumed,
            "stretch": "\n".join(one.stretches),
            "quantity": f"{say.number(one.quantity)}\u00a0{say(f'common.unit_{one.unit}')}",
            "cost": say.thousands(one.cost),
            "life": str(one.life),
            "p": NONE if one.not_appraised or not one.p else say.number(Effect(one.p, one.coverage).share, 2),
            "alone": say.thousands(one.cautious.npv if one.cautious else None),
        }

    def measures(self) -> Iterator[Block]:
        say, site = self.say, self.site
        widths = {
            "row": 1.05,
            "measure": 3.4,
            "stretch": 2.1,
            "quantity": 1.15,
            "cost": 1.4,
            "life": 0.95,
            "p": 0.7,
            "alone": 1.6,
        }
        chosen = self.package.measures if self.package else []
        if site.measures:
            yield Table(
                say("measures_table"),
                [
                    Column(say(key), width, index > 2, key == "stretch")
                    for index, (key, width) in enumerate(widths.items())
                ],
                [[row[key] for key in widths] for row in map(self.measure_row, site.measures)],
                say("measures_note"),
                [index for index, one in enumerate(site.measures) if one.id in chosen],
            )
        else:
            yield say("no_measures")
        if site.actions:
            yield Points(say("actions"), [f"{say.text(one.name)} ({', '.join(one.stretches)})" for one in site.actions])

    def appraisal(self) -> Iterator[Block]:
        return PackageComparison(self.story, self.site).blocks()

    def funding(self) -> list[str]:
        """What the programme does here, for a page that shows the site's best package."""
        say, site, story = self.say, self.site, self.story
        verdict = [say.text(forecast.verdict(one.model_dump()))] if (one := story.verdicts.get(site.id)) else []
        if not (package := story.funded(site)):
            return [say("web.funds_nothing"), *verdict]
        works = "; ".join(lowered(story.work(one)) for one in site.works_of(package))
        key = "web.funds_best" if package.name == site.recommended else "web.funds_other"
        chosen = story.selected[site.id]
        later = [say("works.later_is", npv=say.money(chosen.on(story.plan.basis).npv))] if chosen.year > 1 else []
        return [say(key, works=works, cost=say.money(package.cost), year=chosen.year), *later, *verdict]

    def lead(self) -> list[Block]:
        """The harm in a sentence, with which every account of a site begins."""
        return [self.say.text(self.site.harm_summary)] if self.site.harm_summary else []

    def advice(self, staged: bool = False) -> str:
        """In one paragraph. ``staged`` is as in ``Recommendation.sentences``."""
        if not self.package:
            none = "conclude_no_own_work" if self.site.routes else "conclude_no_measure"
            return self.say("conclude_none_pays" if self.site.packages else none)
        return " ".join(Recommendation(self.story, self.site).sentences(self.package, staged))

    def _stages(self, recommended: bool) -> Points:
        """They are those of the recommended package. The title says so where another is described."""
        say, works = self.say, {one.id: one for one in self.site.measures}
        unfunded = route_parts.unfunded_at(self.story, self.site)
        lines = stages.stage_lines(self.why.found, lambda key: lowered(self.story.work(works[key])), _ACTIONS, unfunded)
        title = "advice.stages" if recommended else "advice.stages_unfunded"
        return Points(say(title) + ":", list(map(say.text, lines)))

    def conclusions(self) -> Iterator[Block]:
        say, site, story = self.say, self.site, self.story
        staged = bool(site.stages) and (self.package.name if self.package else None) == site.recommended
        yield self.advice(staged)
        if site.stages:
            yield self._stages(staged)
        yield from map(say.text, stages.checks(self.why.found, self.package.measures if self.package else ()))
        yield from route_parts.through(story, site)
        yield from (say("decided", **one._asdict()) for one in story.decisions(site))
        if beside := headlines.beside_the_method(site):
            yield say.text(beside)
        if story.plan.programme and (verdict := story.verdicts.get(site.id)) and site.recommended:
            lines = say.text(forecast.verdict(verdict.model_dump()))
            yield lines if site.id in story.selected else f"{say('conclude_unfunded')} {lines}"
        due = [f"{lowered(say.text(one.name))} ({say.money(one.cost)})" for one in story.mending(site)]
        due += map(lowered, unpriced_mending(story, site))
        if due and not staged:
            yield say("conclude_mend", works="; ".join(due))
        asked = [
            lowered(say.text(story.words.name(one.attribute)))
            for one in site.to_survey[:_QUESTIONS]
            if one.stake or one.decisive
        ]
        if asked:
            yield say("conclude_survey", names="; ".join(asked))
        if cautions := say.notices(site.cautions):
            yield Points(say("careful"), cautions)


def _web_maps(point: Point, say: Voice) -> Links:
    """Where an engineer can look at a place from the desk."""
    latitude, longitude = (f"{degrees:.6f}" for degrees in point)
    both = f"{longitude},{latitude}"
    targets = {
        say("maps.yandex"): f"https://yandex.ru/maps/?ll={both}&z={_CLOSE_ZOOM}&pt={both}",
        "OpenStreetMap": f"https://www.openstreetmap.org/?mlat={latitude}&mlon={longitude}#map={_CLOSE_ZOOM}/{latitude}/{longitude}",
    }
    return Links(say("maps.look_at", point=f"{latitude[:-1]}, {longitude[:-1]}"), targets)
