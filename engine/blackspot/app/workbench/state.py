"""A study at one moment, and the keys that tell which earlier work still holds for it."""

from collections.abc import Hashable
from dataclasses import dataclass, replace

from blackspot.common.errors import field_named
from blackspot.common.options import Options
from blackspot.common.texts import Text, join
from blackspot.read.edits import Edits
from blackspot.read.request import Request


@dataclass(frozen=True)
class State:
    """``signature`` changes with the study's files, and ``revision`` with anything that a page may have shown."""

    request: Request
    edits: Edits
    signature: tuple[object, ...]
    revision: str

    def key(self, *left_out: str) -> tuple[object, ...]:
        """The same for states that give the same results, but for what the ``left_out`` parts of the edits change."""
        return self.signature, self.edits.model_dump_json(
            exclude={"different_roads", "history", "unanswered", *left_out}
        )

    def planning_options(self) -> Options:
        """Without what only the programme and the documents need."""
        later = ("budget", "limit", "objective", "mending", "lock_in", "lock_out", "title_page")
        return replace(self.request.options(), **{name: getattr(Options(), name) for name in later})

    def planning_key(self) -> Hashable:
        """The same for states that give the same sites and routes."""
        return self.key("settings"), repr(self.planning_options())

    def reading_key(self) -> Hashable:
        """The same for states whose files are read alike."""
        options = self.request.options()
        return self.signature, str((self.edits.aliases, self.edits.different_roads)), options.streets, options.strict

    def line_of(self, kind: str, index: int) -> int:
        """Where an entry stands in the workbench's file."""
        return self.request.draft.place((kind, index)).row if self.request.draft else 0

    def masked(self) -> Text | None:
        """Settings of settings.yaml that the workbench's own replace."""
        keys = [key for key, value in self.request.stored().items() if self.edits.settings.get(key, value) != value]
        return join(map(field_named, keys)) if keys else None
