"""report.html: one file that needs no network."""

import math
from dataclasses import dataclass

from markupsafe import Markup

from blackspot.common import progress
from blackspot.common.texts import join, lowered
from blackspot.explain.audit.wording import Step
from blackspot.reporting.content import (
    basis_parts,
    headlines,
    norm_parts,
    replay_parts,
    route_parts,
    study_parts,
    tally_parts,
)
from blackspot.reporting.content.site_parts import SiteParts
from blackspot.reporting.content.story import Story
from blackspot.reporting.html.live_map import live_map
from blackspot.reporting.html.pages import SharedLines, environment
from blackspot.reporting.voice import sentence
from blackspot.results import FoundSite, Package, PlannedSite

_MOST_DETAILED = 300
_MOST_BYTES = 9_900_000
_BYTES_AROUND_A_SITE = 400  # its heading, and the links to it from the list and the map
_MOST_LISTED = 2000
_MOST_ROUTES_EXPLAINED = 150


_Cell = tuple[str, float | None]
"""Its text, and the number that it sorts by."""


@dataclass(frozen=True)
class SiteLine:
    """A line of the site list."""

    site: FoundSite
    """Without its plan, which would fill the memory."""
    harm: str
    works: str
    funded: bool
    counts: list[_Cell]
    """Crashes, killed and injured."""
    loss: _Cell
    """What is expected in a year with no work."""
    sums: list[_Cell]
    """The package's cost, and its effect on each basis that is shown."""
    chance: _Cell


def site_row(story: Story, site: PlannedSite) -> SiteLine:
    say, shown = story.say, story.shown(site)
    package = shown and story.discounted(site, shown)
    harm = headlines.leading_harm(site)
    loss = round(sum(one.expected_loss for one in site.harm)) if site.harm else None
    sums = [package.cost if package else None, *story.emphasis.effects_of(package)]
    chance = package.cautious.chance if package and package.cautious else None
    return SiteLine(
        site=FoundSite.model_construct(**{name: getattr(site, name) for name in FoundSite.model_fields}),
        harm=sentence(say.text(harm)) if harm else "",
        works=_works_of(story, site, package) if package else _in_place_of_a_package(story, site),
        funded=site.id in story.selected,
        counts=[(say.number(count), count) for count in (site.crashes, site.killed, site.injured)],
        loss=(say.thousands(loss), loss),
        sums=[(say.thousands(roubles), roubles) for roubles in sums],
        chance=(say.chance(chance), chance),
    )


def _works_of(story: Story, site: PlannedSite, package: Package) -> str:
    """With the routes that are built through the site."""
    works = "; ".join(map(story.work, site.works_of(package)))
    if package.probably_loses:
        works += f" ({story.say('harm.probably_loses')})"
    routes = route_parts.funded_at(story, site)
    return " ".join([sentence(works), *routes]) if routes else works


def _in_place_of_a_package(story: Story, site: PlannedSite) -> str:
    """The works of its routes and its mandatory mending; or else why it has none."""
    say, unfunded, works = story.say, route_parts.unfunded_at(story, site), []
    for route in (story.routes[name].route for name in site.routes if name in story.routes):
        key = "routes.by_unfunded_route" if route.id in unfunded else "routes.by_route"
        works.append(say(key, work=lowered(say.text(route.work)), id=route.id))
    works += [say("sheets.due", work=lowered(say.text(one.name))) for one in story.mending(site)]
    return " ".join(map(sentence, works)) if works else say.text(headlines.no_package(site))


def web_report(story: Story, detail: int | None = None) -> bytes:
    """``detail`` sites are told in full. By default, as many of the leading ones as keep the file under 10 MB."""
    leading = story.leading[: _MOST_DETAILED if detail is None else detail]
    rows = [site_row(story, site) for site in story.ranked(story.leading.ids[: max(_MOST_LISTED, len(leading))])]
    whys = {name: _why(story, name) for name in list(story.routes)[:_MOST_ROUTES_EXPLAINED]}
    norms = norm_parts.norms([one for one in story.programme.works if one.year], story.say)
    values = {"story": story, "say": story.say, "study": study_parts, "along": route_parts, "basis": basis_parts}
    values |= {"rows": rows, "whys": whys, "norms": norms, "crashes": tally_parts.network_crashes(story)}
    values |= {"replay": replay_parts.replay(story.plan, story.say)}

    def whole(pages: dict[str, Markup], shared: SharedLines) -> bytes:
        shown = live_map(story, {name: f"#{name}" for name in (*pages, *whys)})
        text = environment().get_template("report.html").render(pages=pages, shared=shared, map=shown, **values)
        return text.encode("utf-8", "replace")

    room = _MOST_BYTES - len(whole({}, SharedLines())) if detail is None else math.inf
    template, pages, shared = environment().get_template("site.html"), dict[str, Markup](), SharedLines()
    for site in progress.counted("html", leading, len(leading)):
        page = template.render(story=story, say=story.say, site=site, parts=SiteParts(story, site), shared=shared)
        room -= len(page.encode("utf-8", "replace")) + _BYTES_AROUND_A_SITE
        if pages and room < shared.size:
            break
        pages[site.id] = Markup(page)
    return whole(pages, shared)


def _why(story: Story, name: str) -> Step:
    """A route's proof, which opens with what happened on it."""
    route = story.routes[name].route
    why = story.why_route(route)
    return Step(join([name, why.answer[0]], " · "), [*map(Step, why.answer[1:2]), *why.steps])
