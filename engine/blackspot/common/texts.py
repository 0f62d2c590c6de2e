"""What the product says, in Russian and English. The wordings are in knowledge/texts."""

import locale
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import date
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, Literal, TypeVar

import yaml

Language = Literal["ru", "en"]
LANGUAGES: tuple[Language, ...] = ("en", "ru")
Text = dict[str, str]
"""One wording per language: ``{"en": ..., "ru": ...}``."""
T = TypeVar("T")

PLACEHOLDER = re.compile(r"\{(\w+)\}")
_BLANK = re.compile(PLACEHOLDER.pattern + r"(\.?)")
SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class Mendable(Text):
    """A text that the workbench words otherwise. As a mapping, it is what the command line says.

    A text that is made from one is one too.
    """

    def __init__(self, text: Text, on_page: Text) -> None:
        super().__init__(text)
        self.on_page = on_page


def on_page(value: T) -> T | Text:
    return value.on_page if isinstance(value, Mendable) else value


def called(code: object, name: Text) -> Text:
    """An id on the command line, and its name on a page."""
    return Mendable(join([code]), name)


def default_language() -> Language:
    """Russian under a Russian locale, English under any other."""
    named = (os.environ.get(variable) for variable in ("LC_ALL", "LC_MESSAGES", "LANG"))
    name = next(filter(None, named), None) or locale.getlocale()[0] or ""
    return "ru" if name.lower().startswith("ru") else "en"


@cache
def _wordings(group: str) -> dict[str, Text]:
    source = files("blackspot_knowledge").joinpath("texts", f"{group}.yaml").read_text(encoding="utf-8")
    wordings: dict[str, Text] = yaml.load(source, SafeLoader)
    return wordings


@cache
def keys_of(group: str) -> frozenset[str]:
    return frozenset(_wordings(group))


def wording(key: str) -> dict[str, Any]:
    """The entry ``group.name`` with its blanks. Beside the two languages it may have parts, as a warning has."""
    group, name = key.split(".", 1)
    return _wordings(group)[name]


def say(key: str, /, **values: object) -> Text:
    """The wording ``group.name``, filled with the values."""
    parts = wording(key)
    return mended(fill(parts, values), parts, values) if "command" in parts or "page" in parts else fill(parts, values)


def mended(statement: Text, parts: Mapping[str, Text], values: Mapping[str, object]) -> Mendable:
    """What is so, and then how to mend it: by the wording's part ``command``, or on a page by its part ``page``."""

    def reading(said: Text, reader: str, given: Mapping[str, object]) -> Text:
        mend = fill(parts[reader], given) if reader in parts else join([])
        return {language: f"{text} {mend[language].strip()}".strip() for language, text in said.items()}

    named = {name: on_page(value) for name, value in values.items()}
    return Mendable(reading(statement, "command", values), reading(on_page(statement), "page", named))


def fill(template: Text, values: Mapping[str, object]) -> Text:
    """Fill ``{name}`` places. Unlike ``str.format``, a user's template can reach nothing but the given values."""

    filled: Text = {}
    for language in LANGUAGES:
        text, blanks = _parted(template[language])
        for name, stop, rest in blanks:
            shown = show(values[name], language)
            text += shown + (rest if shown.endswith(".") else stop + rest)  # "руб." ends a sentence by itself
        filled[language] = text
    if Mendable in map(type, values.values()):
        return Mendable(filled, fill(template, {name: on_page(value) for name, value in values.items()}))
    return filled


@cache
def _parted(template: str) -> tuple[str, list[tuple[str, str, str]]]:
    """The text before the first blank; then each blank's name, the full stop after it, and the text up to the next."""
    first, *parts = _BLANK.split(template)
    return first, list(zip(parts[::3], parts[1::3], parts[2::3], strict=True))


def join(parts: Iterable[object], separator: str = ", ") -> Text:
    """One text from texts, strings and numbers."""
    items, joined = list(parts), Text()
    for language in LANGUAGES:
        joined[language] = separator.join([show(part, language) for part in items])
    return Mendable(joined, join(map(on_page, items), separator)) if Mendable in map(type, items) else joined


def listed(parts: Sequence[object], most: int = 5, separator: str = "; ") -> Text:
    """The first few of a list, and how many more there are."""
    more = [say("common.and_more", n=len(parts) - most)] if len(parts) > most else []
    return join([*parts[:most], *more], separator)


def number(value: float, decimals: int = 0) -> Text:
    """A number with a fixed count of decimals and grouped thousands."""
    english = f"{round(value, decimals) + 0.0:,.{decimals}f}"
    return {"en": english, "ru": english.replace(",", "\u00a0").replace(".", ",")}


def plural(key: str, n: float, decimals: int = 0) -> Text:
    """A wording that agrees with its number. Its forms are ``one|many`` in English and ``1|2|5`` in Russian."""
    shown, whole = number(n, decimals), round(n)
    tens, units = divmod(whole % 100, 10)
    russian = 2 if tens == 1 else {1: 0, 2: 1, 3: 1, 4: 1}.get(units, 2)
    forms = {"en": 1, "ru": 1} if decimals else {"en": 0 if whole == 1 else 1, "ru": russian}
    return {language: text.split("|")[forms[language]] for language, text in say(key, n=shown).items()}


def money(roubles: float) -> Text:
    return say("common.roubles", n=number(roubles))


def rough_money(roubles: float) -> Text:
    """To three figures or so, as prose has it."""
    sizes = (1e9, "billions"), (1e6, "millions")
    small = (1e3, "thousands") if abs(roubles) >= 1e4 else (1, "roubles")
    size, name = next(((size, name) for size, name in sizes if abs(roubles) >= 0.9995 * size), small)
    scaled = roubles / size
    shown = number(scaled, 0 if size < 1e6 or abs(scaled) >= 100 else 1 if abs(scaled) >= 10 else 2)
    return say(f"report.{name}", n={language: one.replace("-", "−") for language, one in shown.items()})


def mid_sentence(name: Text) -> Text:
    """A name as it stands inside a sentence, in both languages."""
    return {language: lowered(text) for language, text in name.items()}


def lowered(name: str) -> str:
    """A name as it stands inside a sentence. Abbreviations keep their capitals."""
    return name if name[1:2].isupper() else name[:1].lower() + name[1:]


def show(value: object, language: str) -> str:
    """A text, number or string as that language writes it."""
    if isinstance(value, dict):
        return str(value[language])
    if isinstance(value, str):
        return str(value)
    if isinstance(value, bool):
        return say("common.yes" if value else "common.no")[language]
    if isinstance(value, float):
        return _shortest(value)[language]
    if isinstance(value, date) and language == "ru":
        return f"{value:%d.%m.%Y}"
    return str(value)


@lru_cache(1024)
def _shortest(value: float) -> Text:
    return number(value, len(f"{value:.4f}".rstrip("0").partition(".")[2]))


def package_number(name: str) -> Text:
    """What prose calls package ``P2``. There, P is the method's share of crashes prevented."""
    return say("report.package_number", n=name.removeprefix("P"))
