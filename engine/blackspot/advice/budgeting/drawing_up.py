"""The best programme for a budget (the "minimum" programme of 5.4.4), with its totals and its reasons."""

from collections import defaultdict
from collections.abc import Iterator, Mapping

from blackspot.advice.budgeting.checks import checks_of
from blackspot.advice.budgeting.choices import Choices
from blackspot.advice.budgeting.draft import Draft
from blackspot.advice.budgeting.menu import Menu, menus_of
from blackspot.advice.budgeting.on_routes import RouteMenus, menu_of
from blackspot.advice.budgeting.whole_works import fill_in, make_whole
from blackspot.common.errors import InputError
from blackspot.common.options import STATUTORY, Options
from blackspot.common.texts import Text, join, say
from blackspot.results import Plan
from blackspot.results.notices import notice
from blackspot.results.programme import Programme, Work
from blackspot.results.statutory import ListedSite
from blackspot.results.study import Notice


def draw_up(menus: list[Menu], options: Options, discount_rate: float, planning: Mapping[str, str]) -> Programme:
    """With no budget in ``options``, every site gets its best package. ``planning`` is by class of work."""
    return Draft(menus, Choices(menus, options, discount_rate), planning).programme()


def draw_up_for(plan: Plan, options: Options, planning: Mapping[str, str], together_m: int) -> Programme:
    """The programme of a plan, with each work whole.

    ``options`` give the budgets, limits, locks, objective and basis. ``planning`` names the kind of plan for each
    class of work. Works within ``together_m`` metres of each other share a check.
    """
    locks_list = STATUTORY in map(str.lower, options.lock_in)
    if locks_list and not plan.statutory:
        raise InputError(say("programme.no_list"))
    draft = _draft_of(plan, options, planning)
    programme = draft.programme()
    make_whole(programme, plan.sites)
    programme.checks = checks_of(programme.works, together_m)
    if plan.forecast:
        programme.lives = draft.lives(programme, plan.network_killed)
    if locks_list and plan.statutory:
        programme.warnings += _places_left(plan.statutory.standing, programme.works)
    return programme


def _draft_of(plan: Plan, options: Options, planning: Mapping[str, str]) -> Draft:
    """Sites and routes first compete as if they did not meet. The sites then keep what they got, and the routes are
    chosen again for what they add to that. Last, each route is credited beside the routes that were really chosen.
    """
    sites = menus_of(plan)
    rate = plan.economics.discount_rate
    menus = [*(menu_of(route, route.parts) for route in plan.routes), *sites]
    draft = Draft(menus, Choices(menus, options, rate), planning)
    if not plan.routes:
        return draft
    at_sites = [work for index, menu in enumerate(draft.menus) if not menu.route for work in draft.works(index)]
    fill_in(at_sites, draft.packages(), plan.sites)
    routes = RouteMenus(plan, at_sites)
    settled = {menu.site: choice for menu, choice in draft.choices_made() if not menu.route}
    menus = [*routes.menus(), *sites]
    draft = Draft(menus, Choices(menus, options, rate), planning, settled)
    exact = routes.menus(draft.packages())
    draft.exact = {(menu.site, offer.name): offer for menu in exact for offer in menu.offers}
    return draft


def _places_left(places: list[ListedSite], works: list[Work]) -> Iterator[Notice]:
    """The statutory places that get no works, and those whose works prevent nothing."""
    left = defaultdict[str, list[Text]](list)
    for place in places:
        there = [one for one in works if one.package and one.road == place.road and one.lies_at(place.range)]
        if not any(effect.factor < 1 for one in there for effect in one.effects):
            left["places_warned_only" if there else "places_bare"].append(place.where)
    for code, names in left.items():
        yield notice(code, n=len(names), places=join(names, "; "))
