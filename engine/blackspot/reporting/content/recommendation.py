"""The paragraph that recommends a package: what it is, what it gains, and what else is worth a look."""

from collections.abc import Iterator

from blackspot.common.texts import lowered, package_number
from blackspot.reporting.content.headlines import probable_loss
from blackspot.reporting.content.story import Story
from blackspot.results import Measure, Package, PlannedSite
from blackspot.results.appraisal import Cautious

_NOTABLE = 0.05  # a smaller lead is not worth a sentence


class Recommendation:
    def __init__(self, story: Story, site: PlannedSite) -> None:
        self.story, self.site, self.say = story, site, story.say

    def sentences(self, package: Package) -> Iterator[str]:
        say, site = self.say, self.site
        measures = self.story.measures(site, package.measures)
        lead = "conclude_do" if package.name == site.recommended else "conclude_funded"
        lead = "conclude_forced" if any(one.forced for one in measures) else lead
        yield say(lead, name=package_number(package.name), works=self._works(measures))
        if loss := probable_loss(package):
            yield say.text(loss)
        if self.story.cautious and package.cautious:
            yield from self._cautious_gains(package, package.cautious)
        else:
            yield from self._method_gains(package)
        cautious = package.cautious
        if (
            (rival := site.package(site.recommended_by.get("cautious")))
            and rival.cautious
            and cautious
            and rival.cautious.npv - cautious.npv > _NOTABLE * abs(cautious.npv)
        ):
            yield say("conclude_rival", npv=say.money(rival.cautious.npv), **self._other(rival))
        if (cheap := site.package(site.close_and_cheaper)) and cheap is not package:
            yield say("conclude_cheaper", **self._other(cheap))
        if any(one.confirm_on_site for one in measures):
            yield say("conclude_confirm")

    def _works(self, measures: list[Measure]) -> str:
        return "; ".join(lowered(self.story.work(one)) for one in measures)

    def _other(self, package: Package) -> dict[str, object]:
        works = self._works(self.story.measures(self.site, package.measures))
        return {"name": package_number(package.name), "works": works, "cost": self.say.money(package.cost)}

    def _method_gains(self, package: Package) -> Iterator[str]:
        say = self.say
        yield say(
            "conclude_pays" if package.payback_years else "conclude_loses",
            cost=say.money(package.cost),
            npv=say.money(package.npv),
            index=say.number(package.index, 2),
            years=say.count(package.payback_years or 0, "years"),
        )
        yield self._prevents(package, package.crashes_prevented)
        if cautious := package.cautious:
            yield say(
                "conclude_cautious",
                npv=say.money(cautious.npv),
                chance=say.chance(cautious.chance),
                even=say.money(cautious.break_even_cost),
            )

    def _cautious_gains(self, package: Package, cautious: Cautious) -> Iterator[str]:
        say = self.say
        yield say(
            "conclude_cautiously" if cautious.payback_years else "conclude_cautiously_loses",
            cost=say.money(package.cost),
            npv=say.money(cautious.npv),
            index=say.number(cautious.index, 2),
            years=say.count(cautious.payback_years or 0, "years"),
            chance=say.chance(cautious.chance),
            even=say.money(cautious.break_even_cost),
        )
        yield self._prevents(package, cautious.crashes_prevented)
        if lacking := [one for one in self.story.measures(self.site, package.measures) if not one.p]:
            yield say("conclude_not_in_table", works="; ".join(lowered(say.text(one.name)) for one in lacking))
        else:
            yield say("conclude_by_method", npv=say.money(package.npv))

    def _prevents(self, package: Package, crashes: float) -> str:
        say = self.say
        return say(
            "conclude_prevents", crashes=say.spared(crashes, "crashes"), years=say.count(len(package.years), "years")
        )
