"""An assessment or a review as a page."""

from itertools import islice

from blackspot.reporting.blocks import Figure
from blackspot.reporting.content.assessment_parts import AssessmentParts
from blackspot.reporting.content.linear_graph import linear_graphs
from blackspot.reporting.content.review_parts import ReviewParts
from blackspot.reporting.html.pages import Content

_MOST_GRAPHS, _MOST_EXPLAINED = 150, 1000


def assessment_page(parts: ReviewParts) -> Content:
    roads, graphs_left, sections_left = None, _MOST_GRAPHS, _MOST_EXPLAINED
    if isinstance(parts, AssessmentParts):
        roads = []
        for road, sections in parts.by_road.items():
            if graphs := [Figure(*one) for one in islice(linear_graphs(parts, road), graphs_left)]:
                roads.append((road, graphs, sections[:sections_left]))
            graphs_left, sections_left = graphs_left - len(graphs), max(sections_left - len(sections), 0)
    cut = not (graphs_left and sections_left)
    return Content.of("assessment.html", parts.title(), parts=parts, say=parts.say, roads=roads, cut=cut)
