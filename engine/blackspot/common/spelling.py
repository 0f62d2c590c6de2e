"""Folding the differences of spelling that never change a meaning."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from difflib import get_close_matches
from functools import lru_cache

from blackspot.common.texts import Text, join, say

_LOOK_ALIKES = str.maketrans("abcehkmoptxyё", "авсенкмортхуе")
_DASHES = re.compile(r"[‐-―−]")


@lru_cache(maxsize=65536)
def road_key(name: str) -> str:
    """A road's name without case, ё, kinds of dash, spaces and Latin look-alikes."""
    folded = _DASHES.sub("-", unicodedata.normalize("NFKC", name).casefold().translate(_LOOK_ALIKES))
    return "".join(folded.split())


@lru_cache(maxsize=65536)
def word_key(wording: str) -> str:
    """A wording, header or code with only its letters and digits."""
    return "".join(filter(str.isalnum, road_key(wording)))


def suggestion(word: str, known: Iterable[str]) -> Text:
    """A "did you mean" sentence, or an empty text when nothing is close."""
    close = get_close_matches(word, sorted(known), n=3, cutoff=0.7)
    return say("common.did_you_mean", names=join(close)) if close else join([])


def similar_roads(name: str, known: Iterable[str]) -> Text:
    """A sentence naming roads that may be the same one. They are never merged by guess."""
    by_key, key = {word_key(other): other for other in sorted(known)}, word_key(name)
    close = get_close_matches(key, by_key, n=3, cutoff=0.75) or [k for k in by_key if len(key) > 3 and key in k][:3]
    return say("common.same_road", names=join(f"«{by_key[k]}»" for k in close)) if close else join([])


def carriageways(names: Iterable[str], endings: Iterable[str]) -> list[tuple[str, str]]:
    """Pairs of names that differ only by an ending which names one carriageway of a road."""
    ending, by_road = re.compile(f"(?:{'|'.join(map(word_key, endings))})$"), defaultdict(list)
    for name in sorted(names):
        by_road[ending.sub("", word_key(name))].append(name)
    return [
        (first, other) for first, *others in by_road.values() for other in others if word_key(other) != word_key(first)
    ]
