"""The names of towns and streets, folded as people write them."""

import re
from functools import cache
from typing import NamedTuple

from blackspot.common.spelling import word_key
from blackspot.knowledge.streets import StreetKnowledge

_WORD = re.compile(r"[^\s.,]+\.?")
_ORDINAL = re.compile(r"(?<=\d)-?(?:го|ого|й|ой|ый|я|ая|е|ое|ти)$")
_ADJECTIVE = re.compile(r"(?:ое|ый|ий)$")


class StreetName(NamedTuple):
    """``kind`` is empty where the name does not tell it. ``words`` are folded, and in no order."""

    kind: str
    words: frozenset[str]
    shown: str

    @property
    def key(self) -> tuple[str, ...]:
        return self.kind, *sorted(self.words)

    def resembles(self, other: "StreetName") -> bool:
        """As «ул. Горького» does «улица Максима Горького». Only the coordinates can show that they are one."""
        fewer, more = sorted((self.words, other.words), key=len)
        return bool(fewer) and fewer <= more and not any(word.isdigit() for word in more - fewer)


class Names:
    def __init__(self, knowledge: StreetKnowledge) -> None:
        self._kinds = {word_key(word): short for short, words in knowledge.kinds.items() for word in words}
        self._villages = {word_key(word): short for short, words in knowledge.villages.items() for word in words}
        self._idle, self._cities = (set(map(word_key, words)) for words in (knowledge.idle_words, knowledge.cities))
        self.street, self.town = cache(self._street), cache(self._town)

    def _street(self, written: str) -> StreetName:
        words = _WORD.findall(written)
        # In «ул. Набережная» and «Набережная улица» the kind is the one that is listed first.
        order, ends = list(self._kinds.values()), {0, len(words) - 1} if words[1:] else set()
        kinds = sorted((order.index(kind), at) for at in ends if (kind := self._kinds.get(word_key(words[at]))))
        kind = order[kinds[0][0]] if kinds else ""
        own = [word for at, word in enumerate(words) if not kinds or at != kinds[0][1]]
        folded = [word_key(_ORDINAL.sub("", word.lower())) for word in own]
        telling = {word for word in folded if word not in self._idle and (len(word) > 1 or word.isdigit())}
        name = " ".join(own)
        kind_last = kind and len(own) == 1 and _ADJECTIVE.search(name) and kind != order[0]
        return StreetName(
            kind, frozenset(telling or folded), (f"{name} {kind}" if kind_last else f"{kind} {name}").strip()
        )

    def _town(self, written: str) -> tuple[str, str]:
        """Its key, and its name as reports show it."""
        words = _WORD.findall(written)
        for at in (0, -1) if words[1:] else ():
            if (key := word_key(words[at])) in self._cities or key in self._villages:
                name = " ".join(words[1:] if at == 0 else words[:-1])
                shown = f"{self._villages.get(key, '')} {name}".strip()
                return word_key(shown), shown
        return word_key(written), written
