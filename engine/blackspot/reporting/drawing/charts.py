"""Line charts: cumulative cash flows, and what each budget buys."""

from collections.abc import Mapping, Sequence
from itertools import accumulate, count

import numpy as np

from blackspot.reporting.drawing.canvas import STROKE, WIDTH, Canvas, Point, Ruler, circle, ticks
from blackspot.reporting.voice import Voice, decimals_of_deaths
from blackspot.results.programme import Programme

_FLATTENS = 3  # times the reach of the other lines
_BUDGETS_DRAWN = 3  # times the present one
_Keys = list[tuple[str, str, str]]


def lesser_style(index: int) -> str:
    """The styles that the lines after the leading one, which is ``s0``, take in turn."""
    return f"s{index % 5 + 1}"


class Plot:
    """Axes that hold some points. ``titles`` are those across and up; with ``in_years``, the ticks across are whole."""

    def __init__(
        self, points: Sequence[Point], height: float, titles: tuple[str, str], say: Voice, in_years: bool = False
    ) -> None:
        self.canvas, self.height = Canvas(), height
        bottom = height - 42
        last = max(x for x, _ in points)
        across = ticks(0, last, min(16, max(round(last), 1)) if in_years else 8)
        up = ticks(min(0, *(y for _, y in points)), max(0, *(y for _, y in points)), 6)
        self.x, self.y = Ruler(0, across[-1], 64, WIDTH - 40), Ruler(up[0], up[-1], bottom, 32)
        self.canvas.lines((((self.x.start, self.y(y)), (self.x.end, self.y(y))) for y in up if y), "gr")
        self.canvas.line([(self.x.start, self.y(0)), (self.x.end, self.y(0))])
        for y in up:
            self.canvas.text(self.x.start - 8, self.y(y) + 4, say.number(y, _decimals(up)), "e q")
        for x in across:
            self.canvas.text(self.x(x), bottom + 18, say.number(x, _decimals(across)), "m q")
        self.canvas.text((self.x.start + self.x.end) / 2, bottom + 36, titles[0], "m q")
        self.canvas.text(2, 14, titles[1], "q")

    def series(self, points: Sequence[Point], style: str) -> None:
        self.canvas.line(((self.x(x), self.y(y)) for x, y in points), style)

    def named_series(self, lines: Mapping[str, Sequence[Point]]) -> _Keys:
        """Draw them, the leading one first. Returns their keys."""
        keys = []
        for index, (name, line) in enumerate(lines.items()):
            self.series(line, f"s{index}")
            keys.append((STROKE, f"s{index}", name))
        return keys

    def svg(self, keys: _Keys, title: str) -> str:
        return self.canvas.svg(self.canvas.legend(52, self.height + 18, keys), title)

    def name(self, point: Point, text: str) -> None:
        x, y = self.x(point[0]), self.y(point[1])
        beside = [(x + 8, y + rise, "b h") for rise in (4, -10, 18)] + [(x - 8, y + r, "e b h") for r in (-8, 18, -24)]
        self.canvas.label(text, *beside)


def _decimals(values: list[float]) -> int:
    return len(f"{values[1] - values[0]:.6f}".rstrip("0").partition(".")[2])


Flows = dict[str, list[float]]
"""Each package's discounted cash flow by year, from its investment in year 0."""


def on_one_scale(flows: Flows, chosen: str | None) -> Flows:
    """All but those that lose so much that they would flatten the other lines."""
    cheapest = max(flows.values(), key=lambda flow: flow[0])
    kept = [flow for name, flow in flows.items() if sum(flow) >= 0 or name == chosen] or [cheapest]
    reach = _FLATTENS * max(max(-flow[0], abs(sum(flow))) for flow in kept)
    return {name: flow for name, flow in flows.items() if -flow[0] <= reach}


def cash_flows(flows: Flows, chosen: str | None, title: str, say: Voice) -> str:
    names = sorted(flows, key=lambda name: (name != chosen, len(name), name))
    lines = [list(enumerate(total / 1e6 for total in accumulate(flows[name]))) for name in names]
    plot = Plot(
        [point for line in lines for point in line], 260, (say("year_axis"), say("flow_axis")), say, in_years=True
    )
    lesser = map(lesser_style, count())
    styles = ["s0" if name == chosen else next(lesser) for name in names]
    for line, style in zip(lines, styles, strict=True):
        plot.series(line, style)
    for line, name in zip(lines, names, strict=True):
        plot.name(line[-1], name)
    keys = [(STROKE, style, name) for style, name in zip(styles, names, strict=True)]
    return plot.canvas.svg(plot.canvas.legend(52, 276, keys), title)


def budget_curve(programme: Programme, bases: Sequence[str], say: Voice) -> str:
    """The objective by the budget. An integral effect is drawn on each of the ``bases``, the leading one first."""
    is_money = programme.objective == "effect"
    unit = 1e6 if is_money else 1
    lines, spent = {}, []
    for basis in bases if is_money else bases[:1]:
        if basis in programme.by_basis:
            lines[say(f"by_{basis}")] = [
                (point.budget / 1e6, (point.npv_on(basis) if is_money else point.value) / unit)
                for point in programme.curve
            ]
            spent.append((programme.total_cost / 1e6, programme.on(basis).towards(programme.objective) / unit))
    titles = say("budget_axis"), say(f"axis_{programme.objective}")
    plot = Plot([*spent, *(point for line in lines.values() for point in line)], 320, titles, say)
    keys = plot.named_series(lines)
    for cost, gain in spent:
        x, y = plot.x(cost), plot.y(gain)
        plot.canvas.mark(x, y, circle(5), "ink")
        plot.canvas.label(say.number(gain, 1), (x, y - 10, "m b h"), (x, y + 20, "m b h"))
    keys.append((circle(5), "ink", say("this_programme")))
    return plot.svg(keys, say("budget_curve"))


def lives_curve(programme: Programme, deaths: float, say: Voice) -> str:
    """Deaths prevented in a year by the budget. The programme itself, which prevents ``deaths``, is a dot."""
    line = [(point.budget / 1e6, point.deaths_a_year or 0.0) for point in programme.curve]
    budget = (programme.total_cost if programme.budget is None else programme.budget) / 1e6
    budgets, prevented = zip(*line, strict=True)
    end = max(budget, min(budgets[-1], _BUDGETS_DRAWN * max(budget, budgets[1])))
    line = [*(point for point in line if point[0] < end), (end, float(np.interp(end, budgets, prevented)))]
    plot = Plot([*line, (budget, deaths)], 300, (say("budget_axis"), say("spending.lives_axis")), say)
    x, y = plot.x(budget), plot.y(deaths)
    plot.canvas.line([(x, plot.y.start), (x, plot.y.end)], "gd")
    plot.series(line, "s0")
    plot.canvas.mark(x, y, circle(5), "ink")
    plot.canvas.label(say.number(deaths, decimals_of_deaths(deaths)), (x - 8, y - 8, "e b h"), (x + 8, y + 18, "b h"))
    marked = say("this_programme" if programme.budget is None else "spending.at_budget", cost=say.money(1e6 * budget))
    keys = [(STROKE, "s0", say("spending.lives_line")), (circle(5), "ink", marked)]
    return plot.svg(keys, say("spending.lives_curve"))
