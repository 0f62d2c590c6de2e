"""A stored plan, made ready to be told in one language."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import NamedTuple, TypeVar

import shapely

from blackspot.advice.budgeting.drawing_up import draw_up_for
from blackspot.common.options import ABOUT_FILES, Delay, MendingOrder, Options
from blackspot.common.texts import LANGUAGES, Language, Text, lowered
from blackspot.explain.audit import building
from blackspot.explain.audit.route import RouteExplainer
from blackspot.explain.audit.why import Explainer
from blackspot.explain.audit.wording import Explanation, Wording
from blackspot.knowledge.loading import load_knowledge
from blackspot.model.axis import projected
from blackspot.model.maps import Index
from blackspot.model.records import AddressRange, Point
from blackspot.reporting.content import headlines
from blackspot.reporting.content.emphasis import EMPHASIS
from blackspot.reporting.content.outlines import Outline
from blackspot.reporting.content.route_lines import RouteLine, route_lines
from blackspot.reporting.voice import Voice, sentence
from blackspot.results import Measure, Package, Plan, PlannedSite
from blackspot.results.drawings import DrawnWay
from blackspot.results.packed import InOrder
from blackspot.results.programme import Programme, Selected, Verdict, Work
from blackspot.results.routes import Route
from blackspot.results.study import Model, Named, Notice
from blackspot.results.works import Placed

_CLOSE_UP_M = 500
Figures = TypeVar("Figures", bound=Model)


class Decided(NamedTuple):
    """An engineer's decision on a measure, in words."""

    measure: str
    work: str
    kind: str
    where: str
    reason: str


class Story:
    """A plan with what every document asks of it: its programme, what that funds, and the words for its things.

    A packed plan's sites are slow to read and too many to hold: keep none, and use ``outlines`` where they do.
    """

    def __init__(self, plan: Plan, language: Language, on_page: bool = False) -> None:
        entries_file = next((one.name for one in plan.run.files if one.role == "workbench"), "")
        self.plan, self.say = plan, Voice(language, on_page, "" if on_page else entries_file)
        self.words = Wording(plan.proof, plan.run.model_dump(), on_page)
        self.emphasis = EMPHASIS[plan.basis]
        self.delay: Delay = plan.run.options.get("delay", "counted")
        self._mending: MendingOrder = plan.run.options.get("mending", "first")
        self.mending_apart = self._mending == "apart"
        self._ranked = _by_id(plan.sites)
        self.sites = self._ranked.by_id
        self.warnings = [one for one in plan.warnings if one.code not in ABOUT_FILES]

    @cached_property
    def outlines(self) -> dict[str, Outline]:
        """In ranked order."""
        return {site.id: Outline.of(site) for site in self._ranked}

    @cached_property
    def decided(self) -> list[str]:
        """The sites where an engineer has made a decision, in ranked order."""
        return [site for site in self._ranked.ids if any(self.words.decisions(site))]

    @cached_property
    def other_basis(self) -> Text | None:
        return headlines.other_basis(self.outlines.values(), self.emphasis.other)

    @cached_property
    def planning(self) -> dict[str, str]:
        """The kind of planning that each class of work falls under (5.3)."""
        return self.words.proof.get("planning") or load_knowledge().planning.by_class

    @cached_property
    def programme(self) -> Programme:
        """With no budget, the programme is every recommended package and route, and all mandatory mending."""
        if (plan := self.plan).programme:
            return plan.programme
        forced = [f"{site}={one.recommended}" for site, one in self.outlines.items() if one.recommended and one.forced]
        forced += [f"{route.id}={route.parts[0].name}" for route in plan.routes if route.decision]
        options = Options(basis=plan.basis, mending=self._mending, lock_in=forced)
        proof = self.words.proof  # that of an earlier release lacks the figure, and only then is knowledge loaded
        together_m = (
            proof["asked_together_m"] if "asked_together_m" in proof else load_knowledge().routes.asked_together_m
        )
        return draw_up_for(plan, options, self.planning, together_m)

    @cached_property
    def selected(self) -> dict[str, Selected]:
        """By the id of a site or a route."""
        return {one.site: one for one in self.programme.selected}

    @cached_property
    def routes(self) -> dict[str, RouteLine]:
        return route_lines(self.plan.routes, self.programme) if self.plan.routes else {}

    @cached_property
    def funded_routes(self) -> list[RouteLine]:
        return [one for one in self.routes.values() if one.year]

    @cached_property
    def at_sites(self) -> list[Selected]:
        """What the programme selects, less its routes."""
        return [one for one in self.programme.selected if one.site not in self.routes]

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        return {one.site: one for one in self.programme.verdicts}

    @cached_property
    def funded_works(self) -> set[tuple[str, str]]:
        """Each is a site and a measure."""
        return {(work.site, work.measure) for work in self.programme.works if work.year}

    @cached_property
    def numbered_works(self) -> dict[str, list[tuple[int, Work]]]:
        """The funded works of each site and route, with their lines in the work list: by road and address."""

        def place(work: Work) -> tuple[object, ...]:
            if line := self.routes.get(work.site):
                return False, line.route.road, work.ranges, line.route.range
            site = self.sites[work.site]
            return site.street is not None, site.road, work.ranges, site.range

        numbered = defaultdict(list)
        for number, work in enumerate(sorted((one for one in self.programme.works if one.year), key=place), 1):
            numbered[work.site].append((number, work))
        return dict(numbered)

    @cached_property
    def funded_places(self) -> dict[str, dict[str, AddressRange]]:
        """Where each site with funded works lies, by road."""
        places = defaultdict[str, dict[str, AddressRange]](dict)
        for site in self.ranked(self.numbered_works):
            places[site.road][site.id] = site.range
        return dict(places)

    def funded(self, site: PlannedSite) -> Package | None:
        return site.package(self.selected[site.id].package) if site.id in self.selected else None

    def shown(self, site: PlannedSite) -> Package | None:
        """The package to describe: the programme's, or else the recommended one."""
        return self.funded(site) or site.package(site.recommended)

    def built_later(self, site: PlannedSite) -> bool:
        """Whether the programme funds it after year 1."""
        return site.id in self.selected and self.selected[site.id].year > 1

    def discounted(self, site: PlannedSite, package: Package) -> Package:
        """With its effects as the programme counts them: brought to year 1 from the year in which the site is built."""
        if not self.built_later(site):
            return package
        factor = (1 + self.plan.economics.discount_rate) ** (1 - self.selected[site.id].year)

        def scaled(figures: Figures, *names: str) -> Figures:
            return figures.model_copy(update={name: round(getattr(figures, name) * factor, 2) for name in names})

        cautious = package.cautious and scaled(package.cautious, "npv", "low", "high")
        return scaled(package, "npv", "delay").model_copy(update={"cautious": cautious})

    @cached_property
    def later_note(self) -> str:
        """What must stand under a list of effects, once any package is built after year 1."""
        return self.say("works.later_note") if any(one.year > 1 for one in self.programme.selected) else ""

    def work(self, measure: Measure) -> str:
        """Its name, marked when it rests on a usual value, or on a decision and not on the method.

        A document says once for a site which works rest on a suspicion. A page, where works are picked, marks each.
        """
        marks = [self.say("to_confirm")] if measure.confirm_on_site and self.say.on_page else []
        marks += [self.say("by_decision")] if measure.forced else []
        marks += [self.say("advice.mark")] if measure.check else []
        return " ".join([self.say.text(headlines.named(measure)), *marks])

    def unit(self, work: Work | Measure) -> str:
        """A work that is priced whole and has signs or other things is a set, since its pieces are counted too."""
        is_set = work.unit == "item" and (work.signs or work.unnamed_signs or work.things)
        return self.say("tender.unit_set" if is_set else f"common.unit_{work.unit}")

    def deficiencies(self, site: PlannedSite) -> str:
        """A sentence for those that are known, and one for those that are only suspected."""
        known, suspected = list[str](), list[str]()
        for deficiency in site.deficiencies:
            names = suspected if deficiency.basis == "suspected" else known
            names.append(lowered(self.say.text(deficiency.name)))
        told = ["; ".join(known)] if known else []
        told += [self.say("suspected", names="; ".join(suspected))] if suspected else []
        return " ".join(map(sentence, told))

    def decisions(self, site: PlannedSite) -> list[Decided]:
        say, words = self.say, self.words
        return [
            Decided(
                key,
                say.text(words.proof["measures"][key]["name"]),
                say("decided_adopt" if one.get("alone") else f"decided_{one['decision']}"),
                say.text(words.decided_where(one)),
                say.text(one["reason"]),
            )
            for key, one in words.decisions(site.id)
        ]

    def mending(self, site: PlannedSite) -> list[Measure]:
        """The priced work that is mandatory beside the package that is described."""
        return site.mending_beside(self.shown(site))

    def address(self, site: Named) -> str:
        return self.say.text(site.where) + self._label(site)

    def road(self, site: PlannedSite) -> str:
        """For a table that gives the addresses in columns of their own."""
        return self.say.text(site.name or site.road) + self._label(site)

    def where(self, site: PlannedSite, work: Placed) -> str:
        """A work's stretches; in a street, its place and its ends on the ground."""
        if site.street is None:
            return "\n".join(map(str, work.ranges))
        place = self.say.text(site.name).removeprefix(f"{site.town}, ")
        return "\n".join([place, *map(self.say.text, building.ends(work.model_dump()))])

    def _label(self, site: Named) -> str:
        return f" ({self.say('labelled', label=site.label)})" if site.label else ""

    def ways_near(self, point: Point, length_m: int) -> list[DrawnWay]:
        """Those that a close-up of a site of this length may show."""
        (near,) = self._way_index.near(projected([point]), _CLOSE_UP_M + 2 * length_m)
        return [self.plan.drawings.atlas.ways[number] for _, number in near]

    @cached_property
    def _way_index(self) -> Index:
        return Index([shapely.LineString(projected(way.line)) for way in self.plan.drawings.atlas.ways])

    def named(self, attribute: str, code: object) -> str:
        """The name of one of an attribute's values."""
        return self.say.text(None if code is None else self.words.value(attribute, code))

    @cached_property
    def leading(self) -> InOrder[PlannedSite]:
        """Funded sites first, each part in its ranked order."""
        return InOrder(self.sites, sorted(self._ranked.ids, key=lambda site: site not in self.selected))

    def ranked(self, wanted: Iterable[str]) -> InOrder[PlannedSite]:
        chosen = set(wanted)
        return InOrder(self.sites, [site for site in self._ranked.ids if site in chosen])

    @cached_property
    def _stored(self) -> dict[str, object]:
        stored = self.plan.model_dump(mode="json", include={"economics", "basis", "forecast", "street_forecast"})
        return stored | {"proof": self.plan.proof, "warnings": self._as_read(self.plan.warnings)}

    def _as_read(self, notices: list[Notice]) -> list[dict[str, object]]:
        """For a proof, which would otherwise give the command line's reading."""
        read = ((one.code, self.say.notice(one)) for one in notices)
        return [{"code": code, "text": dict.fromkeys(LANGUAGES, text)} for code, text in read if text]

    def funding_answer(self, site: PlannedSite, subject: str | None) -> Text:
        """The last of the five lines of ``why``, which alone needs the programme."""
        stored = self.plan.model_dump(mode="json", include={"programme": {"works", "verdicts", "selected"}})
        return Explainer(self._stored | stored, site.model_dump(mode="json"), self.words).answer(subject)[-1]

    def explainer(self, site: PlannedSite) -> Explainer:
        stored = site.model_dump(mode="json") | {"cautions": self._as_read(site.cautions)}
        return Explainer(self._stored, stored, self.words)

    @cached_property
    def _stored_for_routes(self) -> dict[str, object]:
        return self.plan.model_dump(mode="json", include={"economics", "period", "route_cells", "programme"})

    def why_route(self, route: Route) -> Explanation:
        return RouteExplainer(self._stored_for_routes, route.model_dump(mode="json"), self.words).explanation()


def _by_id(sites: Sequence[PlannedSite]) -> InOrder[PlannedSite]:
    if isinstance(sites, InOrder):
        return sites
    return InOrder({site.id: site for site in sites}, [site.id for site in sites])
