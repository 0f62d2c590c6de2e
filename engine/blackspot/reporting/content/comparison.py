"""A site's packages side by side: the works of each, and its figures."""

from collections.abc import Iterator

from blackspot.common.texts import package_number
from blackspot.reporting.blocks import Block, Column, Figure, Table
from blackspot.reporting.content.story import Story
from blackspot.reporting.drawing.charts import cash_flows, on_one_scale
from blackspot.results import Package, PlannedSite

_CAUTIOUS_ROLES = ("cautious", "cautious_frontier", "harm")


class PackageComparison:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say, self.package = story, site, story.say, story.shown(site)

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

    def blocks(self) -> Iterator[Block]:
        say, site, packages = self.say, self.site, self.packages()
        if not packages:
            yield say("terminal.nothing_pays" if site.packages else "terminal.no_measure")
            return
        cautious, basis = self.story.cautious, self.story.plan.basis
        lines: dict[str, list[str]] = {
            "capital": [say(f"common.{one.capital}") for one in packages],
            "cost": [say.thousands(one.cost) for one in packages],
        }
        lines |= self._cautious_lines(packages) if cautious else self._method_lines(packages)
        columns = [Column(say("works_and_figures"), 4.5), *(Column(self._heading(one), 1.2, True) for one in packages)]
        rows = [
            [self.story.work(measure), *("●" if measure.id in one.measures else "" for one in packages)]
            for measure in site.measures
            if any(measure.id in one.measures for one in packages)
        ]
        stressed = len(rows) + list(lines).index("cautious_npv" if cautious else "npv")
        confidence = 100 * self.story.plan.forecast.confidence if self.story.plan.forecast else 0
        rows += [[say(key, confidence=confidence), *cells] for key, cells in lines.items()]
        yield Table(say("packages_table"), columns, rows, say("packages_cautious_note") if cautious else "", [stressed])
        chosen = self._number(self.package) if self.package else None
        flows = {self._number(one): [-one.cost, *one.discounted_on(basis)] for one in packages}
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
        return self.say("package", name=self._number(package)) + (f"\n{self.say(mark)}" if mark else "")

    def _number(self, package: Package) -> str:
        return self.say.text(package_number(package.name))
