"""The names of towns and streets, folded as people write them."""

import re
from functools import cache
from typing import NamedTuple

from blackspot.common.spelling import word_key
from blackspot.knowledge.streets import StreetKnowledge
from blackspot.model.maps import NAME_TAGS, Way
from blackspot.network.geography.numerals import NumberReader

_WORD = re.compile(r"[^\s.,]+\.?")
_BEFORE_NUMBER = re.compile(r"(?<=[^\W\d]{2})-(?=\d)")
_ADJECTIVE = re.compile(r"(?:ое|ый|ий)$")
_NOT_A_SURNAME = re.compile(r"(?:ая|яя|ое|ее|ый|ий|ые|ие|[нвр]ка)$")
_CASE_ENDING = re.compile(r"(?<=\w{3})(?:ого|его|ой|ей|ый|ий|ая|яя|ое|ее)$")
_LONGEST_SHORT_FORM = 5  # letters, as in «Больш.»
_FRONTAGE = "(frontage)"  # stands among a name's words, and no folded word can equal it


class StreetName(NamedTuple):
    """``kind`` is empty where the name does not tell it. ``words`` are folded, in no order, and lack ``initials``."""

    kind: str
    words: frozenset[str]
    shown: str
    initials: frozenset[str] = frozenset()

    @property
    def key(self) -> tuple[str, ...]:
        return self.kind, *sorted(self.words)

    @property
    def is_frontage(self) -> bool:
        return _FRONTAGE in self.words

    @property
    def stems(self) -> frozenset[str]:
        """The same for a street and for its frontage road."""
        return frozenset(_CASE_ENDING.sub("", word) for word in self.words - {_FRONTAGE})

    def may_be_of_kind(self, other: "StreetName") -> bool:
        return self.kind == other.kind or not (self.kind and other.kind)


class TownName(NamedTuple):
    key: str
    shown: str


class Names:
    """Reads the names of streets, towns and mapped ways, and remembers each that it has read."""

    def __init__(self, knowledge: StreetKnowledge) -> None:
        self._kinds = {word_key(word): short for short, words in knowledge.kinds.items() for word in words}
        self._kind_order = list(self._kinds.values())
        self._villages = {word_key(word): short for short, words in knowledge.villages.items() for word in words}
        self._idle, self._cities, self._titles, self._twins = (
            set(map(word_key, words))
            for words in (knowledge.idle_words, knowledge.cities, knowledge.titles, knowledge.twin_words)
        )
        self._knowledge = knowledge
        self._numbers = NumberReader(knowledge.numerals)
        wordings = "|".join(re.sub("[её]", "[её]", re.escape(one)) for one in knowledge.frontage) or "$^"
        self._frontage = re.compile(rf"[\s,(–—-]*\b(?:{wordings})\b\.?\)?", re.IGNORECASE)
        self.street, self.town, self.of_way = cache(self._street), cache(self._town), cache(self._of_way)
        self.resemble = cache(self._resemble)

    def _street(self, written: str) -> StreetName:
        if not (marker := self._frontage.search(written)):
            return self._plain(written)
        before, after = written[: marker.start()], written[marker.end() :].strip()
        # A register may put a kind in front of it all: «тракт Дублер Сибирского тракта».
        rest = after if word_key(before) in self._kinds and self._plain(after).kind else f"{before} {after}"
        main = self._plain(rest)
        if all(word.isdigit() or word in self._kinds for word in main.words):  # «2-й Боковой проезд» is a name
            return self._plain(written)
        word = self._knowledge.frontage[0]
        shown = f"{word} {after}" if rest.strip() == after else f"{main.shown} ({word})"
        return main._replace(words=main.stems | {_FRONTAGE}, shown=shown)

    def _plain(self, written: str) -> StreetName:
        kind, own = self._without_kind(_WORD.findall(written))
        name = " ".join(own)
        keys = self._numbers.folded(_BEFORE_NUMBER.sub(" ", name).split())
        folded = [word for word in keys if word not in self._idle]
        initials = self._initials(folded)
        kind_last = kind and len(own) == 1 and _ADJECTIVE.search(name) and kind != self._kind_order[0]
        shown = (f"{name} {kind}" if kind_last else f"{kind} {name}").strip()
        return StreetName(kind, frozenset(set(folded) - initials or folded), shown, frozenset(initials))

    def _without_kind(self, words: list[str]) -> tuple[str, list[str]]:
        """The kind of street that a name begins or ends with, if any, and its other words."""
        if len(words) < 2:
            return "", words
        kinds = {at: kind for at, word in enumerate(words) if (kind := self._kinds.get(word_key(word)))}
        places = [at for at in (0, len(words) - 1) if at in kinds]
        if not places and 1 in kinds and "".join(self._numbers.folded(words[:1])).isdigit():  # «2-я улица Строителей»
            places = [1]
        if not places:
            return "", words
        # In «ул. Набережная» and «Набережная улица» the kind is the one that is listed first.
        at = min(places, key=lambda at: self._kind_order.index(kinds[at]))
        return kinds[at], words[:at] + words[at + 1 :]

    def _initials(self, folded: list[str]) -> set[str]:
        """The single letters among a name's words. A letter is no initial in «Б. Садовая» and «6-й А»."""
        may_end_in_one = len(folded) > 1 and not folded[-2].isdigit()
        letters = {word for word in (folded if may_end_in_one else folded[:-1]) if len(word) == 1 and word.isalpha()}
        no_surname = any(map(_NOT_A_SURNAME.search, set(folded) - letters))
        return set() if no_surname and len(letters) == 1 and self._marks_a_twin(min(letters)) else letters

    def _marks_a_twin(self, word: str) -> bool:
        """Whether it is «Большая», «Малый» or the like, in full or cut short."""
        return any(twin.startswith(_CASE_ENDING.sub("", word)) for twin in self._twins)

    def _resemble(self, one: StreetName, other: StreetName) -> bool:
        """As «ул. Горького» and «улица Максима Горького» do. Only the coordinates can show that they are one."""
        if (added := self._added(one, other)) is None:
            return False
        initials = one.initials | other.initials
        if one.initials and other.initials and one.initials.isdisjoint(other.initials):
            return False
        unexplained = {word for word in added - self._titles if word[0] not in initials}
        if initials and unexplained and unexplained == added - self._titles:  # «А. Толстого», «Льва Толстого»
            return False
        return not any(word.isdigit() or word == _FRONTAGE or self._marks_a_twin(word) for word in unexplained)

    def only_shortened(self, one: StreetName, other: StreetName) -> bool:
        """Of two names that resemble each other, whether each word of one has a trace in the other."""
        initials = one.initials | other.initials
        return all(word[0] in initials for word in (self._added(one, other) or set()) - self._titles)

    @staticmethod
    def _added(one: StreetName, other: StreetName) -> set[str] | None:
        """The words that only the fuller name has, even cut short. ``None`` where each has words of its own."""
        if one.words != other.words and all(word.isdigit() or word == _FRONTAGE for word in one.words & other.words):
            return None
        first, second = set(one.words - other.words), set(other.words - one.words)
        for pair in [(a, b) for a in sorted(first) for b in sorted(second)]:
            short, full = sorted(pair, key=len)
            if short.isalpha() and len(short) <= _LONGEST_SHORT_FORM and full.startswith(short):
                first.discard(pair[0])
                second.discard(pair[1])
        return None if (first and second) or not one.words else first | second

    def _of_way(self, way: Way) -> tuple[StreetName, ...]:
        """All its names, with today's first."""
        keys = (key for tag in NAME_TAGS for key in sorted(way.tags) if key.partition(":")[0] == tag)
        found = (self.street(one.strip()) for key in keys for one in way.tags[key].split(";"))
        return tuple(dict.fromkeys(name for name in found if name.words))

    def is_city(self, written: str) -> bool:
        words = _WORD.findall(written)
        return len(words) > 1 and any(word_key(words[at]) in self._cities for at in (0, -1))

    def _town(self, written: str) -> TownName:
        words = _WORD.findall(written)
        for at in (0, -1) if len(words) > 1 else ():
            if (key := word_key(words[at])) in self._cities or key in self._villages:
                name = " ".join(words[1:] if at == 0 else words[:-1])
                shown = f"{self._villages.get(key, '')} {name}".strip()
                return TownName(word_key(shown), shown)
        return TownName(word_key(written), written)
