"""Numbers in names, whether in figures, in words or in Roman numerals."""

import re
from itertools import pairwise

from blackspot.common.spelling import word_key
from blackspot.knowledge.streets import Numerals

_YEARS = "лет"
_JUBILEE = re.compile(r"лет(?:и[еяюи]|ья)?$")
_FIGURES = re.compile(r"(\d+)(?:[оеы]?го|[оыи]?й|[аья]?я|[оьы]?е|[тм]?и|[её]?х)?")
_ROMAN = re.compile(r"(L?X{0,3}|XL)(IX|IV|V?I{0,3})")
_ROMAN_VALUES, _AS_LATIN = {"I": 1, "V": 5, "X": 10, "L": 50}, str.maketrans("ХІ", "XI")
_ORDINAL_ENDINGS = ("ый", "ой", "ий", "ая", "ое", "ые", "ого", "ому", "ом", "ую", "ых", "ым")
_SOFT_ENDINGS = ("ья", "ье", "ьи", "ьего", "ьей", "ьему", "ьем", "ью", "ьих", "ьим")  # of «третий»


class NumberReader:
    def __init__(self, numerals: Numerals) -> None:
        self._cardinals = {word_key(word): number for number, words in numerals.cardinals.items() for word in words}
        self._ordinals = {
            word_key(stem + ending): number
            for number, stem in numerals.ordinals.items()
            for ending in (*_ORDINAL_ENDINGS, *_SOFT_ENDINGS)
        }
        self._cardinal = re.compile("|".join(sorted(self._cardinals, key=len, reverse=True)))

    def folded(self, words: list[str]) -> list[str]:
        """Each word as its key, with numbers in figures: «Двадцать второго» is 22, and «Сорокалетия» is 40 лет."""
        done: list[str] = []
        room = 0  # what is less than this carries on the number in words before it
        for word in words:
            key = word_key(word)
            stem = _JUBILEE.sub("", key)
            is_jubilee = stem != key
            if figures := _FIGURES.fullmatch(stem):
                done.append(str(int(figures[1])))
                room = 0
            elif number := self._in_words(stem):
                done.append(str(number + int(done.pop()) if number < room else number))
                room = 0 if is_jubilee or stem in self._ordinals else _room_after(number)
            else:
                done.append(str(_roman(word) or key) if stem else _YEARS)
                room = 0
                continue
            if is_jubilee:
                done.append(_YEARS)
        return [word for word in done if word]

    def _in_words(self, key: str) -> int:
        """A number written in words, or else 0. Cardinals may be run together, as in «двадцатипятилетия»."""
        parts = self._cardinal.findall(key)
        return self._ordinals.get(key) or (sum(map(self._cardinals.__getitem__, parts)) if "".join(parts) == key else 0)


def _room_after(number: int) -> int:
    """A number below this may carry a cardinal on: «двадцать» takes units, and «сто» takes tens too."""
    if number < 20:
        return 0
    return next((size for size in (1000, 100, 10) if number % size == 0), 0)


def _roman(word: str) -> int:
    """Its value, or else 0. Typists write «ХХ» in Russian letters; one letter with a stop is an initial."""
    letters = word.partition("-")[0].upper().translate(_AS_LATIN)
    if not _ROMAN.fullmatch(letters):
        return 0
    values = [_ROMAN_VALUES[letter] for letter in letters]
    return sum(-value if value < after else value for value, after in pairwise([*values, 0]))
