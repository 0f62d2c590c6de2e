"""The plain ways to do two of the jobs with other libraries."""

from collections.abc import Callable


def linref_counts(crashes: list[tuple[str, int]], lengths: list[int]) -> Callable[[], object]:
    """The work of counting the crashes in a window of each length from each crash, with the tables already made."""
    import linref
    import pandas as pd

    points = pd.DataFrame(crashes, columns=["road", "at"]).lr.set_lrs(linref.LRS(key_col=["road"], loc_col="at"))
    system = linref.LRS(key_col=["road"], beg_col="at", end_col="end", closed="both")
    windows = [points.assign(end=points["at"] + length).lr.set_lrs(system) for length in lengths]
    return lambda: [one.lr.relate(points).count() for one in windows]


def plain_programme(menus: list[list[tuple[int, int]]], budget: int) -> float:
    """The greatest effect, by a binary variable for each package."""
    import pulp

    model = pulp.LpProblem("programme", pulp.LpMaximize)
    taken = [[pulp.LpVariable(f"x{i}_{j}", cat="Binary") for j in range(len(menu))] for i, menu in enumerate(menus)]
    pairs = [pair for menu, own in zip(menus, taken, strict=True) for pair in zip(menu, own, strict=True)]
    model += pulp.lpSum(effect * x for (_, effect), x in pairs)
    model += pulp.lpSum(cost * x for (cost, _), x in pairs) <= budget
    for own in taken:
        model += pulp.lpSum(own) <= 1
    model.solve(pulp.PULP_CBC_CMD(msg=False, gapRel=1e-4))
    return pulp.value(model.objective)
