"""A drawing as a PNG, for Word and Excel."""

from importlib.resources import files

import resvg_py

from blackspot.reporting.drawing.canvas import STYLE

_ZOOM = 1.6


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
