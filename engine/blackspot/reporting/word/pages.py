"""An estimate of where a Word document's pages break.

Only Word knows for sure, and it renews the page numbers when it opens the file. A preview shows these until then.
All lengths are in points.
"""

from collections.abc import Sequence
from functools import lru_cache

BOLDER = 1.08
"""How much wider bold type is."""
_LINE = 1.15  # of the size, in Times New Roman


@lru_cache(8192)
def width_of(word: str) -> float:
    """In units of the type's size."""
    return sum(map(_letter, word))


def _letter(letter: str) -> float:
    if letter in " \u00a0.,:;!()-/ijltfr":
        return 0.28
    if letter.isupper() or letter in "жмфшщыюmw—%№":
        return 0.69
    return 0.47 if letter.isascii() and letter.isalpha() else 0.49


def lines_in(text: str, size: float, width: float, indent: float = 0) -> int:
    lines = 0
    for paragraph in text.split("\n"):
        lines, used = lines + 1, indent
        for word in (size * width_of(word) for word in paragraph.split(" ")):
            if used + word > width and used:
                lines, used = lines + 1, 0
            used += word + size / 4
    return lines


def line_height(size: float, spacing: float = 1) -> float:
    return size * _LINE * spacing


class Pages:
    def __init__(self, height: float) -> None:
        self.height, self.number, self._used = height, 1, 0.0

    @property
    def room(self) -> float:
        return self.height - self._used

    def turn(self) -> None:
        self.number, self._used = self.number + 1, 0

    def keep_together(self, height: float) -> None:
        """Begin a new page unless so much is left on this one."""
        if self._used and height > self.room:
            self.turn()

    def fill(self, heights: Sequence[float], repeated: float = 0) -> None:
        """Lines or rows that may part between pages, under a header of the ``repeated`` height."""
        for height in heights:
            if self._used and height > self.room:
                self.turn()
                self._used = repeated
            self._used += height

    def skip(self, height: float) -> None:
        self._used += height
