"""What the reports say of the sites and routes that a planner locked into or out of the programme."""

from collections.abc import Iterator

from blackspot.common.options import STATUTORY
from blackspot.reporting.content.story import Story
from blackspot.reporting.voice import NONE
from blackspot.results.programme import Locked


def _locks(story: Story) -> list[Locked]:
    """A plan with no budget has none: its programme is the report's own."""
    return (story.plan.programme.locks or []) if story.plan.programme else []


def summary(story: Story) -> Iterator[str]:
    say = story.say
    for kind in ("in", "statutory", "out"):
        if locked := [one.site for one in _locks(story) if one.kind == kind]:
            cost = sum(story.selected[site].cost for site in locked if site in story.selected)
            yield say(f"opening.locks_{kind}", n=len(locked), cost=say.money(cost))


def rows(story: Story) -> Iterator[list[str]]:
    """For the table of decisions: an id, a place, the works, the decision and its reason."""
    say = story.say
    for lock in _locks(story):
        if line := story.routes.get(lock.site):
            place, works = story.address(line.route), say.text(line.route.work)
        else:
            site = story.sites[lock.site]
            place, works = story.address(site), "; ".join(map(story.work, site.works_of(story.funded(site))))
        terms = [say("opening.lock_out" if lock.kind == "out" else "opening.lock_in")]
        terms += [say("opening.lock_package")] if lock.package else []
        terms += [say("opening.lock_year", year=lock.year)] if lock.year else []
        yield [lock.site, place, works or say("opening.any_package"), "; ".join(terms), _reason(story, lock.kind)]
    yield from _as_written(story)


def _as_written(story: Story) -> Iterator[list[str]]:
    """A result of an earlier release holds its locks only as they were given."""
    if not story.plan.programme or story.plan.programme.locks is not None:
        return
    for option in ("lock_in", "lock_out"):
        for written in story.plan.run.options.get(option) or ():
            listed = written.lower() == STATUTORY
            place = story.say("opening.listed_places") if listed else story.say.text(written.replace("@", ", "))
            yield [NONE, place, NONE, story.say(f"opening.{option}"), _reason(story, STATUTORY if listed else "")]


def _reason(story: Story, kind: str) -> str:
    return story.say("opening.by_list" if kind == STATUTORY else "opening.by_planner")
