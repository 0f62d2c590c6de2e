"""Finding, in a text, where it cites a line of the file that holds the workbench's entries."""

import re
from functools import lru_cache
from pathlib import PureWindowsPath

from blackspot.common.texts import PLACEHOLDER, wording


@lru_cache(16)
def citations(path: str, language: str) -> re.Pattern[str]:
    """Of the file at ``path``, with or without its folder. The first group is the line, if one is cited."""
    name = PureWindowsPath(path).name  # it knows the separators of every system
    line, field = _pattern("common.line", r"(\d+)", language), _pattern("common.field", r'[^"»]+', language)
    file = f"(?:{re.escape(path.removesuffix(name))})?{re.escape(name)}"
    return re.compile(rf"(?<![\w-]){file}(?:, {line}(?:, {field})?)?")


def _pattern(key: str, blank: str, language: str) -> str:
    return blank.join(map(re.escape, PLACEHOLDER.split(wording(key)[language])[::2]))
