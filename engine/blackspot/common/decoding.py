"""Bytes into text, in the encodings that Russian users' files come in."""

import codecs
import re

from blackspot.common.errors import InputError, Place
from blackspot.common.texts import say

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
CODE_PAGES = ("cp1251", "cp866")
_RUSSIAN = re.compile(r"[А-ЯЁ]?[а-яё]+|[А-ЯЁ]+|(?:[А-ЯЁ]+[а-яё]*){2,3}")
_WORD = re.compile(r"[^\s\x00-@\[-`{-\x7f«»–—№‰°]+")
_COMMON_LETTERS = "оеаинтсрвлкмдпу"
_SAMPLE = 2**20


def encoding_of(content: bytes) -> str:
    """By the byte-order mark, else UTF-8 if it fits, else whichever of cp1251 and cp866 gives likelier Russian."""
    for mark, name in _MARKS:
        if content.startswith(mark):
            return name
    even, odd = content[:2000:2], content[1:2000:2]
    for name, high in (("utf-16-le", odd), ("utf-16-be", even)):
        if 2 * (high.count(0) + high.count(4)) > len(high):  # the high bytes of Latin and Cyrillic
            return name
    try:
        codecs.getincrementaldecoder("utf-8")().decode(content)
    except UnicodeDecodeError as error:
        sample = content[max(error.start - _SAMPLE, 0) : error.start + _SAMPLE]
        as_utf8 = sample.decode("utf-8", "replace")
        # Russian in a code page hardly ever forms Russian in UTF-8, so this is UTF-8 with some damage.
        if 4 * sum("А" <= letter <= "я" for letter in as_utf8) > as_utf8.count("\ufffd"):
            return "utf-8"
        pages = {name: sample.decode(name, "replace").lower() for name in CODE_PAGES}
        return max(pages, key=lambda name: sum(map(pages[name].count, _COMMON_LETTERS)))
    return "utf-8"


def odd_words(text: str) -> list[str]:
    """A few words that show a guessed code page to be wrong; none while the text reads as Russian.

    Latin-1 gives Cyrillic letters within Latin words, and an Asian code page gives rare letters and signs.
    """
    words = [word for word in dict.fromkeys(_WORD.findall(text[:_SAMPLE])) if not word.isascii()]
    odd, letters = [word for word in words if not _RUSSIAN.fullmatch(word)], "".join(words).lower()
    unlikely = len(letters) > 30 and 2 * sum(map(letters.count, _COMMON_LETTERS)) < len(letters)
    return [word[:20] for word in (odd or words)[:3]] if unlikely or 3 * len(odd) > len(words) else []


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    try:
        return content.decode(encoding or encoding_of(content))
    except UnicodeDecodeError as error:
        place = Place(name, content.count(b"\n", 0, error.start) + 1, "line")
        raise InputError(place.problem(say("input.not_utf8"))) from None
