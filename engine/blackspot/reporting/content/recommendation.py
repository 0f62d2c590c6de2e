"""The paragraph that recommends a package: what it is, what it gains, and what else is worth a look."""

from collections.abc import Iterator

from blackspot.common.texts import lowered, package_number
from blackspot.reporting.content.headlines import pays_all_the_same, probable_loss
from blackspot.reporting.content.story import Story
from blackspot.results import Measure, Package, PlannedSite

_NOTABLE = 0.05  # a smaller lead is not worth a sentence


class Recommendation:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say = story, site, story.say

    def sentences(self, package: Package, staged: bool = False) -> Iterator[str]:
        """Where it is ``staged``, the stages that follow name its works."""
        say, site = self.say, self.site
        measures = site.works_of(package)
        if any(one.forced for one in measures):
            lead = "conclude_forced"
        elif package.name != site.recommended:
            lead = "conclude_funded"
        else:
            lead = "advice.staged" if staged else "conclude_do"
        yield say(lead, name=package_number(package.name), works=self._works(measures))
        doubts = probable_loss(package), pays_all_the_same(site, package, self.story.plan.basis)
        yield from map(say.text, filter(None, doubts))
        counted = self.story.discounted(site, package)
        yield from self._gains(counted)
        if self.story.built_later(site):
            own = say.money(package.on(self.story.plan.basis).npv)
            yield say("works.later", year=self.story.selected[site.id].year, npv=own)
        if counted.delay:
            yield say(f"works.delay_{self.story.delay}", delay=say.money(counted.delay))
        yield from self._cautious_rival(package)
        if (cheap := site.package(site.close_and_cheaper)) and cheap is not package:
            yield say("conclude_cheaper", **self._other(cheap))
        unsure = [lowered(say.text(one.name)) for one in measures if one.confirm_on_site]
        if unsure and len(unsure) == len(measures):
            yield say("conclude_confirm_all", name=package_number(package.name))
        elif unsure:
            yield say("conclude_confirm", works="; ".join(unsure))

    def _cautious_rival(self, package: Package) -> Iterator[str]:
        """The best package on the cautious basis, where it is notably better there than this one."""
        rival = self.site.package(self.site.recommended_by.get("cautious"))
        if not (rival and rival.cautious and package.cautious):
            return
        if rival.cautious.npv - package.cautious.npv > _NOTABLE * abs(package.cautious.npv):
            npv = self.story.discounted(self.site, rival).on("cautious").npv
            yield self.say("conclude_rival", npv=self.say.money(npv), **self._other(rival))

    def _works(self, measures: list[Measure]) -> str:
        return "; ".join(lowered(self.story.work(one)) for one in measures)

    def _other(self, package: Package) -> dict[str, object]:
        works = self._works(self.site.works_of(package))
        return {"name": package_number(package.name), "works": works, "cost": self.say.money(package.cost)}

    def _gains(self, package: Package) -> Iterator[str]:
        """On the basis of the choice, and then in a sentence on the other."""
        say, emphasis = self.say, self.story.emphasis
        leading = package.on(emphasis.basis)
        risk = {}
        if cautious := package.cautious:
            risk = {"chance": say.chance(cautious.chance), "even": say.money(cautious.break_even_cost)}
        yield say(
            f"conclude_{'pays' if leading.payback_years else 'loses'}_{emphasis.basis}",
            cost=say.money(package.cost),
            npv=say.money(leading.npv),
            index=say.number(leading.index, 2),
            years=say.count(leading.payback_years or 0, "years"),
            **risk,
        )
        crashes, deaths = leading.crashes_prevented, leading.deaths_prevented or 0
        years = say.count(len(package.years), "years")
        if changes := say.changes(crashes=crashes, deaths=deaths):
            yield say("conclude_lighter" if crashes < 0 < deaths else "conclude_changes", changes=changes, years=years)
        elif crashes <= 0 < deaths:
            yield say("conclude_saves", deaths=say.spared(deaths, "deaths"), years=years)
        else:
            yield say("conclude_prevents", crashes=say.spared(crashes, "crashes"), years=years)
        other = package.by_basis.get(emphasis.other)
        lacking = [one for one in self.site.works_of(package) if not one.p]
        if emphasis.other == "method" and lacking:
            yield say("conclude_not_in_table", works="; ".join(lowered(say.text(one.name)) for one in lacking))
        elif other:
            yield say(f"conclude_by_{emphasis.other}", npv=say.money(other.npv), **risk)
