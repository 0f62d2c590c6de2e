"""Cutting a site and its surroundings into uniform sections, each with the facts that rules test."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import pairwise

from blackspot.advice.diagnose import cards
from blackspot.advice.diagnose.derive import derive
from blackspot.common.texts import say
from blackspot.knowledge.base import Knowledge
from blackspot.network.detect.sites import Site
from blackspot.network.locate import intervals
from blackspot.network.locate.elements import Run, find_runs
from blackspot.network.locate.intervals import Interval
from blackspot.network.locate.profile import Profile, Segment
from blackspot.network.locate.road import Located
from blackspot.reason.facts import Fact, Facts


@dataclass(eq=False)
class Section:
    """A piece of a site along which nothing known changes. The rules run once on each."""

    start: int
    end: int
    facts: Facts
    runs: list[Run]
    """The elements that it lies on."""
    inside: bool
    adjacent: bool
    """Outside the site, and on no element whose zone reaches the site."""
    whole_road: Facts = field(default_factory=dict)
    """What the roads table alone says here, with the speeds and traffic that follow from it."""

    @property
    def interval(self) -> Interval:
        return self.start, self.end

    def reach(self, element: str | None = None) -> Interval:
        """The section, with the zone of influence of the named element, or else of any that it lies on."""
        runs = [run for run in self.runs if run.kind == element] or self.runs
        before = max((run.interval[0] - run.zone[0] for run in runs), default=0)
        after = max((run.zone[1] - run.interval[1] for run in runs), default=0)
        return self.start - before, self.end + after


def extent(sections: Iterable[Section]) -> list[Interval]:
    return intervals.union(section.interval for section in sections)


def split(sections: list[Section], points: Iterable[int]) -> list[Section]:
    ordered = sorted(set(points))
    return [
        replace(section, start=start, end=end, facts=dict(section.facts))
        for section in sections
        for start, end in pairwise(
            [section.start, *(p for p in ordered if section.start < p < section.end), section.end]
        )
    ]


def cut_sections(site: Site, knowledge: Knowledge) -> list[Section]:
    """The survey overrides the map, and the map the cards, unless they go against it.

    On a road, sections run on beyond the site, for the comparison of table 4.5.
    """
    road = site.road
    margin = 0 if road.street else knowledge.settings.extents.adjacent_m
    window = max(site.studied[0] - margin, 0), site.studied[1] + margin
    near = [run for run in road.runs_near(*window) if intervals.overlap([run.zone], [window])]
    low, high = min([window[0], *(r.interval[0] for r in near)]), max([window[1], *(r.interval[1] for r in near)])
    rows = [
        Segment(*window, {"settlement": cards.settlement(site), "street": Fact("street", bool(road.street))}),
        *cards.card_segments(site, knowledge),
        *(Segment(max(one.start, low), min(one.end, high), one.facts) for one in road.mapped.over(low, high)),
        *cards.over_map(site, knowledge),
        *road.profile.over(low, high),
    ]
    decided = [interval for interval, _ in road.decisions if intervals.overlap([interval], [site.studied])]
    profile = Profile.layered(
        rows, [*site.studied, *(p for interval in (*decided, *(run.zone for run in near)) for p in interval)]
    )
    runs = find_runs(profile, knowledge)
    measured = {run: _measure(run, site, knowledge) for run in runs}
    sections = []
    for segment in profile.over(*window):
        on = [run for run in runs if run.interval[0] <= segment.start < run.interval[1]]
        inside = site.studied[0] <= segment.start < site.studied[1]
        adjacent = not inside and not any(intervals.overlap([run.zone], [site.studied]) for run in on)
        facts = segment.facts | {name: fact for run in on for name, fact in measured[run].items()}
        derive(facts, knowledge)
        sections.append(Section(segment.start, segment.end, facts, on, inside, adjacent))
    return sections


def crashes_at(run: Run, site: Site, knowledge: Knowledge) -> list[Located]:
    """Crashes in an element's zone. One known only to the kilometre counts when its own card names the element."""
    shown = (segment.facts.get(name) for segment in run.segments for name in knowledge.shown_by(run.kind))
    named = {place for fact in shown if fact for place in fact.places}
    near = (one for one in site.treatable if run.zone[0] <= one.position <= run.zone[1])
    return [one for one in near if one.precise or one.crash.place in named]


def _measure(run: Run, site: Site, knowledge: Knowledge) -> Facts:
    """The facts of an element as a whole: its crashes, and a grade's length."""
    crashes = crashes_at(run, site, knowledge)
    facts = {}
    detail = say("facts.within", span=site.road.chainage.span(run.zone))
    for name, counting in knowledge.countings.items():
        if counting.what == "element" and knowledge.attributes[name].of == run.kind:
            places = tuple(one.crash.place for one in cards.counted(crashes, counting, knowledge))
            facts[name] = Fact(name, len(places), None, places, detail=detail)
    if run.kind == "grade":
        rows = tuple(dict.fromkeys(segment.facts["grade_permille"].places[0] for segment in run.segments))
        facts["grade_length_m"] = Fact("grade_length_m", intervals.length([run.interval]), "surveyed", rows)
    return facts
