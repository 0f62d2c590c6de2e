"""A site's packages side by side: the works of each, and its figures."""

from collections.abc import Iterator

from blackspot.common.texts import package_number
from blackspot.reporting.blocks import Block, Column, Figure, Table
from blackspot.reporting.content import headlines
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.charts import cash_flows, on_one_scale
from blackspot.results import Package, PlannedSite


class PackageComparison:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say = story, site, story.say
        self.package = story.shown(site)

    def packages(self) -> list[Package]:
        """Those that the basis of the choice picks out, and the other basis's best. The workbook has all."""
        named = {
            *self.site.recommended_by.values(),
            self.site.close_and_cheaper,
            self.package.name if self.package else None,
        }
        roles = set(self.story.emphasis.roles)
        shown = (one for one in self.site.packages if one.name in named or roles.intersection(one.best_by))
        return sorted(shown, key=lambda package: (len(package.name), package.name))

    def blocks(self) -> Iterator[Block]:
        say, packages = self.say, self.packages()
        if not packages:
            yield say.text(headlines.no_package(self.site))
            return
        confidence = 100 * self.story.plan.forecast.confidence if self.story.plan.forecast else 0
        yield self._table(packages, confidence)
        yield self._chart(packages)
        if expected := self.site.expected:
            figures = {key: say.number(getattr(expected, key), 1) for key in ("observed", "crashes", "low", "high")}
            yield say("expected" if expected.model else "expected_thin", confidence=confidence, **figures)

    def _table(self, packages: list[Package], confidence: float) -> Table:
        """A column for each package: a row for each work, and then the figures. ``confidence`` is in per cent."""
        say, story, site, emphasis = self.say, self.story, self.site, self.story.emphasis
        figures = [self._cells(story.discounted(site, package)) for package in packages]
        keys = [key for key in ("capital", "cost", *emphasis.compared) if all(key in cells for cells in figures)]
        keys += ["delay"] if any(package.delay for package in packages) else []
        columns = [Column(say("works_and_figures"), 4.5), *(Column(self._heading(one), 1.2, True) for one in packages)]
        rows = [
            [story.work(measure), *("●" if measure.id in package.measures else "" for package in packages)]
            for measure in site.measures
            if any(measure.id in package.measures for package in packages)
        ]
        stressed = len(rows) + keys.index(emphasis.effects[0])
        rows += [[say(key, confidence=confidence), *(cells[key] for cells in figures)] for key in keys]
        notes = [say(emphasis.note)] if emphasis.note else []
        notes += [story.later_note] if story.built_later(site) else []
        if any(cells[key].startswith("−") for cells in figures for key in ("reduction", "prevented")):
            notes.append(say("adds_crashes_note"))
        return Table(say("packages_table"), columns, rows, " ".join(notes), [stressed])

    def _chart(self, packages: list[Package]) -> Figure:
        """Their cumulative cash flows."""
        say, emphasis = self.say, self.story.emphasis
        chosen = self._number(self.package) if self.package else None
        # A result of the first release stores no cautious figures by year.
        basis = emphasis.basis if all(one.on(emphasis.basis).discounted for one in packages) else emphasis.other
        flows = {self._number(one): [-one.cost, *one.on(basis).discounted] for one in packages}
        drawn = on_one_scale(flows, chosen)
        far = [name for name in flows if name not in drawn]
        title = say(f"cash_flows_{basis}")
        note = say("off_scale", names=say.series(far)) if far else ""
        return Figure(title, cash_flows(drawn, chosen, title, say), note)

    def _cells(self, package: Package) -> dict[str, str]:
        """Every line that the table could have, as far as the result holds its figure."""
        say, leading = self.say, package.on(self.story.plan.basis)
        cells = {
            "capital": say(f"common.{package.capital}"),
            "cost": say.thousands(package.cost),
            "reduction": say.number(leading.reduction, 2),
            "prevented": say.number(leading.crashes_prevented, 1),
            "deaths": say.number(leading.deaths_prevented, 1),
            "delay": say.thousands(package.delay),
            "npv": say.thousands(package.npv),
            "index": say.number(leading.index, 2),
            "irr": say.number(None if leading.irr is None else 100 * leading.irr),
            "payback": say.number(leading.payback_years),
        }
        if cautious := package.cautious:
            cells |= {
                "break_even": say.thousands(package.break_even_cost),
                "cautious_break_even": say.thousands(cautious.break_even_cost),
                "cautious_npv": say.thousands(cautious.npv),
                "range": f"{say.thousands(cautious.low)} … {say.thousands(cautious.high)}",
                "chance": say.chance(cautious.chance),
            }
        return cells

    def _heading(self, package: Package) -> str:
        name = self.say("package", name=self._number(package))
        if self.story.plan.programme and package is self.story.funded(self.site):
            return f"{name}\n{self.say('mark_funded')}"
        return f"{name}\n{self.say('mark_recommended')}" if package.name == self.site.recommended else name

    def _number(self, package: Package) -> str:
        return self.say.text(package_number(package.name))
