"""Facts about a site's crashes: counts by kind, and whether a kind stands out from the network (4.6)."""

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import dataclass
from itertools import pairwise
from operator import attrgetter

from blackspot.advice.diagnose.cards import recurring
from blackspot.common.texts import Text, join, number, say
from blackspot.knowledge.attributes import count_of, pattern_of, share_of
from blackspot.knowledge.base import Knowledge
from blackspot.knowledge.citation import Source
from blackspot.model.records import Crash
from blackspot.network.classify.classes import Classes
from blackspot.network.detect.sites import Site
from blackspot.reason.facts import Fact, Facts


def chance_of_at_least(count: int, total: int, share: float) -> float:
    """The upper tail of the binomial distribution."""
    if count <= 0:
        return 1.0
    if share <= 0:
        return 0.0
    log_all = math.lgamma(total + 1)
    terms = (
        log_all
        - math.lgamma(k + 1)
        - math.lgamma(total - k + 1)
        + k * math.log(share)
        + (total - k) * math.log1p(-share)
        for k in range(count, total + 1)
    )
    return min(math.fsum(map(math.exp, terms)), 1.0)


@dataclass(frozen=True)
class Tally:
    """For each tag, how many crashes have it, and how many say whether they do."""

    having: Counter[str]
    known: Counter[str]

    @classmethod
    def of(cls, crashes: Iterable[Crash], knowledge: Knowledge) -> "Tally":
        crashes = list(crashes)
        tally = cls(Counter(), Counter())
        alike: dict[str, list[tuple[Crash, int]]] = {}
        for code, tag in knowledge.tags.tags.items():
            if tag.field not in alike:  # a tag sees only a crash's type and one field, so one crash stands for many
                seen_of = attrgetter("type", tag.field)
                one_of = dict(zip(map(seen_of, crashes), crashes, strict=True))
                alike[tag.field] = [(one_of[key], count) for key, count in Counter(map(seen_of, crashes)).items()]
            for crash, count in alike[tag.field]:
                if (has := tag.of(crash)) is not None:
                    tally.known[code] += count
                    tally.having[code] += count if has else 0
        return tally


@dataclass(frozen=True)
class Comparison:
    """``count`` of ``total`` crashes have a tag whose usual ``share`` gives at least so many with this probability."""

    count: int
    total: int
    share: float
    probability: float
    source: Source
    text: Text


class Patterns:
    """Tests each tag at a site against its share on the rest of the network (4.6)."""

    def __init__(self, network: Iterable[Crash], likeness: Mapping[Site, Hashable], knowledge: Knowledge) -> None:
        """Sites with the same ``likeness``, other than ``None``, may be pooled (4.6.1)."""
        self._knowledge = knowledge
        self._network = Tally.of(network, knowledge)
        self._likeness = likeness
        groups = defaultdict(list)
        for site, key in likeness.items():
            groups[key].append(site)
        self._pools = {
            key: (len(sites), Tally.of((one.crash for site in sites for one in site.treatable), knowledge))
            for key, sites in groups.items()
            if key is not None and len(sites) > 1
        }

    def facts(self, site: Site) -> Facts:
        crashes = [one.crash for one in site.treatable]
        facts = []
        tally = Tally.of(crashes, self._knowledge)
        for code, tag in self._knowledge.tags.tags.items():
            if tally.known[code]:
                places = tuple(crash.place for crash in crashes if tag.of(crash))
                count = Fact(count_of(code), len(places), None, places)
                share = Fact(share_of(code), round(100 * len(places) / tally.known[code], 4), inputs=(count,))
                facts += [count, share, self._pattern(code, site, tally, count)]
        return {fact.name: fact for fact in facts}

    def _pattern(self, code: str, site: Site, tally: Tally, count: Fact) -> Fact:
        settings, name = self._knowledge.settings.patterns, pattern_of(code)
        if count.number < settings.least_count:
            return Fact(name, False, None, inputs=(count,))
        own = self._compare(code, tally)
        above = own.count >= settings.least_ratio * own.share * own.total
        found, detail = above and own.probability <= settings.most_probability, own.text
        pool = self._pools.get(self._likeness[site])
        if above and not found and pool and own.total < settings.pool_below:
            sites, together = pool
            pooled = self._compare(code, together)
            above = pooled.count >= settings.least_ratio * pooled.share * pooled.total
            found = above and pooled.probability <= settings.pool_probability
            detail = say("facts.pooled", own=own.text, n=sites, pooled=pooled.text)
        return Fact(name, found, "suspected" if found else None, (), (count,), own.source, detail)

    def _compare(self, code: str, tally: Tally) -> Comparison:
        count, total = tally.having[code], tally.known[code]
        rest = self._network.known[code] - total
        if rest >= self._knowledge.settings.patterns.least_network:
            # Half a crash keeps a kind that the rest of the network happens to lack from seeming impossible.
            share = (self._network.having[code] - count + 0.5) / (rest + 1)
            source, wording = self._knowledge.settings.patterns.source, "facts.against_network"
        else:
            share = self._knowledge.tags.tags[code].share
            source, wording = self._knowledge.tags.source, "facts.against_reference"
        chance = chance_of_at_least(count, total, share)
        shown = number(chance, 3) if chance >= 0.001 else join(["<", number(0.001, 3)], " ")
        text = say(wording, n=count, total=total, share=round(100 * share, 1), rest=rest, chance=shown)
        return Comparison(count, total, share, chance, source, text)


def history_facts(site: Site, classes: Classes, knowledge: Knowledge) -> Facts:
    """The site's count and classes, and how its crashes fall by year (4.6.2, 4.6.4)."""
    crashes = [one.crash for one in site.treatable]
    facts = [Fact("crashes", len(crashes), None, tuple(crash.place for crash in crashes))]
    facts.append(Fact("official", not {"statutory", "given"}.isdisjoint(site.methods)))
    if any(crash.defects is not None for crash in crashes):
        facts.append(recurring(site, knowledge))
    if classes.trend:
        facts.append(Fact("trend", classes.trend, source=knowledge.table_3_1.source, detail=classes.evidence[0]))
    if classes.danger:
        facts.append(Fact("danger", classes.danger, source=knowledge.table_3_2.source, detail=classes.evidence[1]))
    years = classes.by_year
    if crashes and len(years) >= knowledge.table_3_1.least_years:
        detail = say("facts.by_year", years=join(years))
        facts.append(Fact("yearly_spread", max(years) - min(years), detail=detail))
        facts.append(Fact("rising_yearly", all(a < b for a, b in pairwise(years)), detail=detail))
        if any(crash.defects is not None for crash in crashes):
            wintry = [crash for crash in crashes if "winter" in (crash.defects or ())]
            yearly = all(any(crash.date in year for crash in wintry) for year in site.road.period.whole_years)
            facts.append(Fact("winter_defect_yearly", yearly, "recorded", tuple(crash.place for crash in wintry)))
    return {fact.name: fact for fact in facts}
