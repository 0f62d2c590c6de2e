"""What the reports say of one site, in the order of the method's appendix 2."""

from collections.abc import Iterator
from itertools import chain

from blackspot.audit import forecast
from blackspot.effect import Effect
from blackspot.reporting import headlines
from blackspot.reporting.blocks import Block, Column, Figure, Points, Table
from blackspot.reporting.drawing.charts import cash_flows, crash_charts, on_one_scale
from blackspot.reporting.drawing.site_diagram import site_diagram
from blackspot.reporting.drawing.site_map import close_up
from blackspot.reporting.live_map import web_maps
from blackspot.reporting.recommendation import Recommendation
from blackspot.reporting.story import Story
from blackspot.reporting.study_parts import classes, unpriced_mending
from blackspot.reporting.voice import NONE, sentence
from blackspot.results import Deficiency, Measure, Package, PlannedSite
from blackspot.texts import lowered

_QUESTIONS = 5
_CAUTIOUS_ROLES = ("cautious", "cautious_frontier", "harm")
_NOTABLE = 0.05  # a smaller share of the loss is not worth a line


class SiteParts:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say = story, site, story.say
        self.package, self.strip = story.shown(site), story.plan.drawings.sites.get(site.id)
        self.why = story.explainer(site)

    def data(self) -> Iterator[Block]:
        return chain(self.facts(), self.ground(), self.diagram(), self.charts())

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

    def ground(self) -> Iterator[Block]:
        if self.strip and self.strip.point:
            ways = self.story.ways_near(self.strip.point, self.site.length_m)
            if picture := close_up(self.site, self.strip, ways, self.story.plan.drawings.atlas, self.say):
                yield Figure(
                    self.say("maps.close_up"), picture, "" if any(way.rank for way in ways) else self.say("maps.traced")
                )
            yield web_maps(self.strip.point, self.say)

    def diagram(self) -> Iterator[Block]:
        if self.strip:
            works = self.story.measures(self.site, self.package.measures if self.package else [])
            picture = site_diagram(self.site, self.strip, works, self.story.mending(self.site), self.say)
            yield Figure(self.say("diagram"), picture, self._rough())

    def charts(self) -> Iterator[Block]:
        if self.strip and self.site.crashes:
            yield Figure(self.say("crash_charts"), crash_charts(self.site, self.strip.crashes, self.say))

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
                f"{say.text(self.why.reasons.grounds(one.code))} ({say(f'common.{one.basis}')})",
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
            for one in site.harm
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

    def _gap(self, one: Deficiency) -> list[str]:
        unit = f"\u00a0{self.say.text(one.unit)}" if one.unit else ""
        return [NONE if value is None else self.say.text(value) + unit for value in (one.actual, one.norm)]

    def measure_row(self, one: Measure) -> list[str]:
        say = self.say
        return [
            one.row,
            say.text(one.name)
            + (" (?)" if one.confirm_on_site else "")
            + (f", {say('harm.if_assumed', assumed=one.assumes)}" if one.assumes else ""),
            "\n".join(one.stretches),
            f"{say.number(one.quantity)}\u00a0{say(f'common.unit_{one.unit}')}",
            say.thousands(one.cost),
            str(one.life),
            NONE if one.not_appraised or not one.p else say.number(Effect(one.p, one.coverage).share, 2),
            say.thousands(one.cautious.npv if one.cautious else None),
        ]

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
                [self.measure_row(one) for one in site.measures],
                say("measures_note"),
                [index for index, one in enumerate(site.measures) if one.id in chosen],
            )
        else:
            yield say("no_measures")
        if site.actions:
            yield Points(say("actions"), [f"{say.text(one.name)} ({', '.join(one.stretches)})" for one in site.actions])

    def packages(self) -> list[Package]:
        """Those that the basis of the choice picks out, and the other basis's best. The workbook has all."""
        named = {
            *self.site.recommended_by.values(),
            self.site.close_and_cheaper,
            self.package.name if self.package else None,
        }
        shown = (
            one
            for one in self.site.packages
            if one.name in named or any((role in _CAUTIOUS_ROLES) is self.story.cautious for role in one.best_by)
        )
        return sorted(shown, key=lambda package: (len(package.name), package.name))

    def appraisal(self) -> Iterator[Block]:
        say, site, packages = self.say, self.site, self.packages()
        if not packages:
            yield say("terminal.nothing_pays" if site.packages else "terminal.no_measure")
            return
        cautious, basis = self.story.cautious, self.story.plan.basis
        lines: dict[str, list[str]] = {
            "composition": [", ".join(one.rows) for one in packages],
            "capital": [say(f"common.{one.capital}") for one in packages],
            "cost": [say.thousands(one.cost) for one in packages],
        }
        lines |= self._cautious_lines(packages) if cautious else self._method_lines(packages)
        columns = [Column(say("indicator"), 2.4), *(Column(self._heading(one), 1.2, True) for one in packages)]
        stressed = list(lines).index("cautious_npv" if cautious else "npv")
        confidence = 100 * self.story.plan.forecast.confidence if self.story.plan.forecast else 0
        rows = [[say(key, confidence=confidence), *cells] for key, cells in lines.items()]
        yield Table(say("packages_table"), columns, rows, say("packages_cautious_note") if cautious else "", [stressed])
        chosen = self.package.name if self.package else None
        flows = {one.name: [-one.cost, *one.discounted_on(basis)] for one in packages}
        drawn = on_one_scale(flows, chosen)
        title = say(
            "cautious_cash_flows"
            if cautious and all(one.cautious and one.cautious.discounted for one in packages)
            else "cash_flows"
        )
        far = [name for name in flows if name not in drawn]
        yield Figure(
            title, cash_flows(drawn, chosen, title, say), say("off_scale", names=say.series(far)) if far else ""
        )
        if expected := site.expected:
            figures = {key: say.number(getattr(expected, key), 1) for key in ("observed", "crashes", "low", "high")}
            yield say("expected" if expected.model else "expected_thin", confidence=confidence, **figures)

    def _method_lines(self, packages: list[Package]) -> dict[str, list[str]]:
        say = self.say
        lines = {
            "reduction": [say.number(one.reduction, 2) for one in packages],
            "prevented": [say.number(one.crashes_prevented, 1) for one in packages],
            "npv": [say.thousands(one.npv) for one in packages],
            "index": [say.number(one.index, 2) for one in packages],
            "irr": [say.number(None if one.irr is None else 100 * one.irr) for one in packages],
            "payback": [say.number(one.payback_years) for one in packages],
        }
        if all(one.cautious for one in packages):
            lines |= {"break_even": [say.thousands(one.break_even_cost) for one in packages]} | self._risk(packages)
        return lines

    def _cautious_lines(self, packages: list[Package]) -> dict[str, list[str]]:
        say, cautious = self.say, [one.cautious for one in packages if one.cautious]
        return {
            "reduction": [say.number(one.reductions[0], 2) for one in cautious],
            "prevented": [say.number(one.crashes_prevented, 1) for one in cautious],
            "deaths": [say.number(one.deaths_prevented, 1) for one in cautious],
            **self._risk(packages),
            "index": [say.number(one.index, 2) for one in cautious],
            "payback": [say.number(one.payback_years) for one in cautious],
            "cautious_break_even": [say.thousands(one.break_even_cost) for one in cautious],
            "npv": [say.thousands(one.npv) for one in packages],
        }

    def _risk(self, packages: list[Package]) -> dict[str, list[str]]:
        say, cautious = self.say, [one.cautious for one in packages if one.cautious]
        return {
            "cautious_npv": [say.thousands(one.npv) for one in cautious],
            "range": [f"{say.thousands(one.low)} … {say.thousands(one.high)}" for one in cautious],
            "chance": [say.chance(one.chance) for one in cautious],
        }

    def _heading(self, package: Package) -> str:
        funded = self.story.plan.programme and package is self.story.funded(self.site)
        mark = "mark_funded" if funded else "mark_recommended" if package.name == self.site.recommended else None
        return f"{package.name}\n{self.say(mark)}" if mark else package.name

    def lead(self) -> list[Block]:
        """The harm in a sentence, with which every account of a site begins."""
        return [self.say.text(self.site.harm_summary)] if self.site.harm_summary else []

    def conclusions(self) -> Iterator[Block]:
        say, site, story = self.say, self.site, self.story
        if package := self.package:
            yield " ".join(Recommendation(story, site).sentences(package))
        else:
            yield say("conclude_none_pays" if site.packages else "conclude_no_measure")
        if beside := headlines.beside_the_method(site):
            yield say.text(beside)
        if story.plan.programme and (verdict := story.verdicts.get(site.id)) and site.recommended:
            lines = say.text(forecast.verdict(verdict.model_dump()))
            yield lines if site.id in story.selected else f"{say('conclude_unfunded')} {lines}"
        due = [f"{lowered(say.text(one.name))} ({say.money(one.cost)})" for one in story.mending(site)]
        if due := due + [lowered(name) for name in unpriced_mending(story, site)]:
            yield say("conclude_mend", works="; ".join(due))
        asked = [
            lowered(say.text(story.words.name(one.attribute)))
            for one in site.to_survey[:_QUESTIONS]
            if one.stake or one.decisive
        ]
        if asked:
            yield say("conclude_survey", names="; ".join(asked))
        if site.cautions:
            yield Points(say("careful"), [say.text(one.text) for one in site.cautions])
