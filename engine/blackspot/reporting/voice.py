"""The reports' words and numbers in one language."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from blackspot.common.texts import Language, Text, keys_of, number, on_page, plural, rough_money, say, show
from blackspot.explain.audit.forecast import chance
from blackspot.reporting.earlier_wordings import reworded, statement_in
from blackspot.reporting.entry_lines import citations
from blackspot.results import Notice

_CONTROLS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_LEAST_TOLD = 0.1
NONE = "—"


@dataclass(frozen=True)
class Voice:
    """Call it for a wording. Its methods write values; the code names it ``say``."""

    language: Language
    on_page: bool = False
    """Whether it speaks to the workbench's user, who can mend things. A document's reader cannot."""
    entries_file: str = ""
    """The path of the workbench's file, for a document on a study that has one."""

    def __call__(self, key: str, /, **values: object) -> str:
        """A wording; a key with no group is one of ``report``."""
        said = say(key if "." in key else f"report.{key}", **values)
        return self.text(said) if values or self.on_page else said[self.language]

    def text(self, value: object) -> str:
        """Any value as text. XML has no place for the control characters that a user's file may hold."""
        if isinstance(value, dict):  # a wording, which an earlier release may have stored
            value = reworded(self.line(on_page(value) if self.on_page else value), self.language)
        return NONE if value is None else _CONTROLS.sub("\ufffd", show(value, self.language))

    def line(self, text: Text) -> str:
        """A document's reader has not seen the workbench's file, so a line of it is cited as the user's entry."""
        if not self.entries_file:
            return show(text, self.language)
        entered = say("entries.by_the_user")[self.language]
        cited = citations(self.entries_file, self.language)
        return cited.sub(lambda found: entered if found[1] else found[0], text[self.language])

    def coded(self, kind: str, code: str | None, group: str = "report") -> str:
        """The name of a card's code. One that a user's vocabulary adds has none, and stands as it is."""
        return self(f"{group}.{kind}_{code}") if f"{kind}_{code}" in keys_of(group) else self.text(code or "")

    def number(self, value: float | None, decimals: int = 0) -> str:
        return NONE if value is None else number(value, decimals)[self.language].replace("-", "−")

    def thousands(self, roubles: float | None) -> str:
        return NONE if roubles is None else self.number(roubles / 1000)

    def money(self, roubles: float) -> str:
        return self.text(rough_money(roubles))

    def plain(self, *sums: float) -> str:
        """For a field that is read back: only spaces group the digits, since a comma could be either mark."""
        return "; ".join(f"{one:,.2f}".removesuffix(".00").replace(",", " ") for one in sums)

    def count(self, n: float, noun: str, decimals: int = 0) -> str:
        return plural(f"counts.{noun}", n, decimals)[self.language]

    def spared(self, n: float, noun: str) -> str:
        """An expected count, with a decimal only while it is small. For one below zero, see ``changes``."""
        if 0 < n < _LEAST_TOLD / 2:
            return self("under", count=self.count(_LEAST_TOLD, f"spared_{noun}", 1))
        return self.count(n, f"spared_{noun}", decimals_of(n))

    def changes(self, **prevented: float) -> str:
        """Counts that rise and counts that fall, in words. Empty when none rises by enough to show."""
        shown = {noun: round(n, decimals_of(n)) for noun, n in prevented.items()}
        if min(shown.values()) >= 0:
            return ""
        parts = [
            self("fewer" if n > 0 else "more", what=self(f"count_of_{noun}"), n=self.number(abs(n), decimals_of(n)))
            for noun, n in shown.items()
            if n
        ]
        return "; ".join(parts)

    def chance(self, share: float | None) -> str:
        return NONE if share is None else chance(share)

    def notice(self, notice: Notice) -> str:
        """What is so; on a page, also how to mend it. Empty for an earlier release's warning that cannot be parted."""
        if self.on_page:
            return self.text(notice.on_page or notice.text)
        said = self.text(notice.statement or statement_in(notice, self.language))
        return said and sentence(said)

    def notices(self, notices: Iterable[Notice]) -> list[str]:
        """Each once: a document names no file, so the warnings of two files may read alike."""
        return list(dict.fromkeys(filter(None, map(self.notice, notices))))

    def series(self, parts: list[str]) -> str:
        """``a, b and c``."""
        return self("and", first=", ".join(parts[:-1]), last=parts[-1]) if parts[1:] else "".join(parts)


def decimals_of(count: float) -> int:
    """A mean or an expected count has a decimal only while it is small."""
    return 1 if abs(count) < 10 else 0


def decimals_of_deaths(deaths: float) -> int:
    """For the deaths that a programme prevents in a year."""
    return 1 if deaths >= 1 else 2


def sentence(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) else ".")
