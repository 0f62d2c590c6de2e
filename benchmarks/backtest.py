"""Do forecasts come true? `python benchmarks/backtest.py` fits on Montana's 2019-2021 and predicts 2022-2023."""

from pathlib import Path

import numpy as np

from blackspot.forecast.model import CrashModel, units
from blackspot.jobs.planning import prepare
from blackspot.read.request import Request

ROOT = Path(__file__).parents[1]


def back_test(folder: Path) -> dict[str, dict[str, float]]:
    """For the top tenth of whole kilometres by rate: how far each forecast's total, and each kilometre, is out."""
    files = {"study": [folder], "columns": [ROOT / "examples" / "montana-columns.yaml"]}
    past, future = (
        prepare(Request(files, {"from": f"{first}-01-01", "to": f"{last}-12-31"}))
        for first, last in ((2019, 2021), (2022, 2023))
    )
    model = CrashModel(past.network.roads.values(), past.knowledge)
    gap = past.knowledge.settings.detection.stray_gap_m
    every = (unit for road in past.network.roads.values() for unit in units(road, gap))
    whole = sorted((u for u in every if u.aadt and u.length_km == 1), key=lambda u: -u.crashes / (u.aadt or 1))
    top = whole[: len(whole) // 10]
    happened = np.array([len(future.network.roads[u.road.key].between(*u.interval, closed=False)) / 2 for u in top])
    predictions = [(unit, model.predict(unit.road, unit.interval)) for unit in top]
    forecasts = {
        "counts": np.array([unit.crashes / 3 for unit in top]),
        "forecast": np.array([found.prior.after(unit.crashes, 3).mean for unit, found in predictions if found]),
    }
    return {
        name: {
            "kilometres": len(top),
            "bias": float(values.sum() / happened.sum() - 1),
            "error": float(np.sqrt(np.mean((values - happened) ** 2))),
        }
        for name, values in forecasts.items()
    }


if __name__ == "__main__":
    for name, found in back_test(ROOT.parent / "shared" / "data" / "montana").items():
        print(f"{name} on {found['kilometres']} km: total {found['bias']:+.1%}, RMS error {found['error']:.2f} a year")
