"""A drawing as a PNG, for Word and Excel."""

from collections.abc import Callable, Iterable
from functools import cache
from importlib.resources import files

import resvg_py

from blackspot.common import elsewhere
from blackspot.reporting.drawing.canvas import STYLE

_ZOOM = 1.6
_WORTH_A_PROCESS = 6  # pictures


def png(svg: str) -> bytes:
    """The font comes with the package, so that text is drawn on a machine that has none."""
    fonts = files("font_source_sans_pro").joinpath("files")
    return resvg_py.svg_to_bytes(
        svg.replace(">", f"><style>{STYLE}.pic text{{font-size:14px}}</style>", 1),
        background="white",
        zoom=_ZOOM,
        skip_system_fonts=True,
        font_files=[str(fonts.joinpath(f"SourceSansPro-{weight}.ttf")) for weight in ("Regular", "Bold")],
        font_family="Source Sans Pro",
    )


class Pictures:
    """The PNGs of some documents, by their SVGs. One that stands in two documents is drawn once."""

    def __init__(self) -> None:
        self._awaited: dict[str, Callable[[], dict[str, bytes]]] = {}

    def start(self, svgs: Iterable[str]) -> None:
        """resvg keeps the interpreter locked, so other processes draw them."""
        new = [svg for svg in dict.fromkeys(svgs) if svg not in self._awaited]
        helpers = min(elsewhere.cores(), len(new) // _WORTH_A_PROCESS)
        for first in range(helpers):
            share = new[first::helpers]
            self._awaited |= dict.fromkeys(share, cache(elsewhere.start(_drawn, share)))

    def png(self, svg: str) -> bytes:
        """Waits for its helper. One that no helper has is drawn here."""
        return self._awaited[svg]()[svg] if svg in self._awaited else png(svg)


def _drawn(svgs: list[str]) -> dict[str, bytes]:
    return {svg: png(svg) for svg in svgs}
