"""A drawing as a PNG, for Word and Excel."""

from collections.abc import Callable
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


def start_drawing(svgs: list[str]) -> Callable[[], dict[str, bytes]]:
    """Call the answer to wait for the PNGs. resvg keeps the interpreter locked, so other processes draw them."""
    workers = min(elsewhere.cores(), len(svgs) // _WORTH_A_PROCESS)
    if not workers:
        return lambda: _drawn(svgs)
    shares = [elsewhere.start(_drawn, svgs[first::workers]) for first in range(workers)]
    return lambda: {svg: picture for share in shares for svg, picture in share().items()}


def _drawn(svgs: list[str]) -> dict[str, bytes]:
    return {svg: png(svg) for svg in svgs}
