"""A programme, replayed on the crashes that came after it was drawn up.

``killed`` is the deaths prevented in a year, with every work standing. ``benefit`` is the discounted value of the harm
prevented over the works' lives, before any cost.
"""

from blackspot.results.study import Model, Period


class Prevented(Model):
    killed: float
    benefit: float


class Replayed(Prevented):
    """Some works on the later crashes. ``low`` and ``high`` allow for the chance in those crashes, and nothing else.

    ``cost`` is the works' price, and ``integral_cost`` that with their upkeep, discounted (formula 6.9). ``crashes``
    lie on the works, whether or not these act on their kinds.
    """

    cost: float
    integral_cost: float
    crashes: float
    low: Prevented
    high: Prevented


class Rival(Replayed):
    """Another way to spend the same money: ``strips`` down the forecast, or the programme on the ``method``'s basis."""

    name: str


class Replay(Model):
    """``promised`` is the cautious forecast. ``levelled`` is that times the ``trend``: the network's later loss a year
    over its forecast. Both of these are null when nothing was forecast.

    ``scored`` holds the later ``crashes``, with their ``killed``. Its ``missing_months`` have no records, and are not
    counted as time. So are the months that ``gapped_roads`` with works lack on their own. ``unscored_cost`` is that of
    the works on roads with no usable later records at all: they are in the promise, and earn nothing in the replay.
    """

    promised: Prevented
    replayed: Replayed
    rivals: list[Rival]
    levelled: Prevented | None
    trend: float | None
    confidence: float
    scored: Period
    crashes: int
    killed: int | None
    missing_months: list[str]
    gapped_roads: list[str]
    unscored_cost: float
