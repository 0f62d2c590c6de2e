"""A site's conclusions: what to build and in what stages, what the programme does, and what to check first."""

from collections.abc import Iterator

from blackspot.common.texts import lowered
from blackspot.explain.audit import forecast, stages
from blackspot.explain.audit.why import Explainer
from blackspot.reporting.blocks import Block, Points
from blackspot.reporting.content import headlines, route_parts
from blackspot.reporting.content.recommendation import Recommendation
from blackspot.reporting.content.story import Story
from blackspot.reporting.content.study_parts import unpriced_mending
from blackspot.results import PlannedSite

_MOST_QUESTIONS, _MOST_ACTIONS = 5, 2


def conclusions(story: Story, site: PlannedSite, why: Explainer) -> Iterator[Block]:
    """``why`` is the site's explainer."""
    say, package = story.say, story.shown(site)
    staged = bool(site.stages) and (package.name if package else None) == site.recommended
    yield advice(story, site, staged)
    if site.stages:
        yield _stages(story, site, why, staged)
    yield from map(say.text, stages.checks(why.found, package.measures if package else ()))
    yield from route_parts.through(story, site)
    yield from (say("decided", **decided._asdict()) for decided in story.decisions(site))
    if beside := headlines.beside_the_method(site):
        yield say.text(beside)
    if story.plan.programme and site.recommended:
        for reason in verdict(story, site):
            yield reason if site.id in story.selected else f"{say('conclude_unfunded')} {reason}"
    due = [f"{lowered(say.text(work.name))} ({say.money(work.cost)})" for work in story.mending(site)]
    due += map(lowered, unpriced_mending(story, site))
    if due and not staged:
        yield say("conclude_mend", works="; ".join(due))
    asked = [
        lowered(say.text(story.words.name(question.attribute)))
        for question in site.to_survey[:_MOST_QUESTIONS]
        if question.stake or question.decisive
    ]
    if asked:
        yield say("conclude_survey", names="; ".join(asked))
    if cautions := say.notices(site.cautions):
        yield Points(say("careful"), cautions)


def advice(story: Story, site: PlannedSite, staged: bool = False) -> str:
    """In one paragraph. Where it is ``staged``, the stages that follow name the works."""
    if package := story.shown(site):
        return " ".join(Recommendation(story, site).sentences(package, staged))
    if site.packages:
        return story.say("conclude_none_pays")
    return story.say("conclude_no_own_work" if site.routes else "conclude_no_measure")


def verdict(story: Story, site: PlannedSite) -> list[str]:
    """Why the programme does not fund the site's best package; nothing, if it does."""
    found = story.verdicts.get(site.id)
    return [story.say.text(forecast.verdict(found.model_dump()))] if found else []


def _stages(story: Story, site: PlannedSite, why: Explainer, recommended: bool) -> Points:
    """They are those of the recommended package. The title says so where another is described."""
    works = {measure.id: measure for measure in site.measures}
    unfunded = route_parts.unfunded_at(story, site)
    lines = stages.stage_lines(why.found, lambda key: lowered(story.work(works[key])), _MOST_ACTIONS, unfunded)
    title = story.say("advice.stages" if recommended else "advice.stages_unfunded")
    return Points(f"{title}:", list(map(story.say.text, lines)))
