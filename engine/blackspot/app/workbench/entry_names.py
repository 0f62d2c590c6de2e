"""What a page calls the places that messages and proofs cite.

A result cites an entry by its line in workbench.yaml, and a file by its path. The workbench's user has seen neither.
"""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from blackspot.app.workbench.folder import UPLOADS
from blackspot.common.errors import InputError
from blackspot.common.texts import LANGUAGES, Mendable, Text, join, on_page, say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge.base import Knowledge
from blackspot.read.edits import EDITS, LOSSES, Answer, Decision, Done, Edits, Quote, ends_of
from blackspot.reporting.entry_lines import citations

_MENDED_ON = {"answers": "data", "decisions": "data", "quotes": "data", "prices": "settings", "works": "analysis"}


def without_folder(text: str, folder: Path) -> str:
    """With each file named as the Data page lists it."""
    inside = re.escape(f"{folder}{os.sep}")
    return re.sub(rf"(?<![\w/\\.-]){inside}(?:{re.escape(UPLOADS + os.sep)})?", "", text)


@dataclass
class EntryNames:
    """The entries of one version of the file. Those that are not among the ``saved`` are being entered just now."""

    file: YamlFile | None
    knowledge: Knowledge
    saved: Edits | None = None

    def named(self, text: str, language: str) -> str:
        """With each cited line as its entry's field, road and stretch, and the page that can take it back."""

        def name(cited: re.Match[str]) -> str:
            found = self._by_line.get(int(cited[1])) if cited[1] else say("web.entered")
            return found[language] if found else cited[0]

        return citations(self.file.name if self.file else EDITS, language).sub(name, text)

    def in_error(self, error: InputError) -> InputError:
        """For a version that is refused: no later page could look its lines up."""
        return InputError(
            *(
                Mendable(one, {language: self.named(on_page(one)[language], language) for language in LANGUAGES})
                for one in error.problems
            )
        )

    @cached_property
    def _by_line(self) -> dict[int, Text]:
        return dict(self._entries(self.file)) if self.file else {}

    def _entries(self, file: YamlFile) -> Iterator[tuple[int, Text]]:
        edits = Edits.of(file)
        for kind, page in _MENDED_ON.items():
            entries, saved = getattr(edits, kind), getattr(self.saved or edits, kind)
            for key, entry in zip(entries, entries, strict=True) if kind == "prices" else enumerate(entries):
                where = say("entries.on_page", page=say(f"web.step_{page}")) if entry in saved else say("entries.new")
                yield file.place((kind, key)).row, join([self._described(entry), where], " ")

    def _described(self, entry: Answer | Decision | Quote | Done | str) -> Text:
        if isinstance(entry, str):
            return say("entries.price", name=say(f"workbook.price_{entry}") if entry in LOSSES else self._work(entry))
        ends = ends_of(entry)
        at = {"road": entry.road, "stretch": ends.start if ends.start == ends.end else ends}
        if isinstance(entry, Answer):
            column = self.knowledge.declared.columns.get(entry.attribute)
            return say("entries.answer", name=column.name if column else entry.attribute, **at)
        if isinstance(entry, Done):
            return say("entries.done", date=entry.finished, **at)
        kind = entry.decision if isinstance(entry, Decision) else "quote"
        return say(f"entries.{kind}", name=self._work(entry.measure), **at)

    def _work(self, measure: str) -> Text:
        """One that the catalogue has lost has only its id."""
        return self.knowledge.measures[measure].name if measure in self.knowledge.measures else join([measure])
