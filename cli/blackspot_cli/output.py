"""Printing in one language, and turning bad input into exit status 2."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

import typer

from blackspot.common.errors import InputError
from blackspot.common.texts import Language, Text, say
from blackspot_cli.parameters import starting_language

if TYPE_CHECKING:
    from pydantic import BaseModel

    from blackspot.results import Notice

_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_MOST_PROBLEMS = 200


def plain(text: str) -> str:
    """Users' text must not drive the terminal."""
    return _CONTROLS.sub("�", text)


class Output:
    def __init__(self, language: Language) -> None:
        self.language = language

    def word(self, key: str, **values: object) -> str:
        return say(f"terminal.{key}", **values)[self.language]

    def line(self, text: Text | str = "") -> None:
        print(plain(text if isinstance(text, str) else text[self.language]))

    def tell(self, key: str, **values: object) -> None:
        self.line(self.word(key, **values))

    def aside(self, label: str, text: Text) -> None:
        sys.stdout.flush()
        print(self.word(label), plain(text[self.language]), file=sys.stderr)

    def json(self, document: str) -> None:
        """Always UTF-8, whatever the console's code page."""
        sys.stdout.flush()
        sys.stdout.buffer.write(document.encode() + b"\n")
        sys.stdout.buffer.flush()

    def finish(self, result: "BaseModel", warnings: "list[Notice]", as_json: bool) -> None:
        """Warnings come last, where they stay in view, and on the error stream, so that JSON stays alone."""
        if as_json:
            self.json(result.model_dump_json())
        for warning in warnings:
            self.aside("warning", warning.text)


@contextmanager
def speaking(language: Language | None) -> Iterator[Output]:
    output = Output(language or starting_language())
    try:
        yield output
    except InputError as error:
        for problem in error.problems[:_MOST_PROBLEMS]:
            output.aside("error", problem)
        if len(error.problems) > _MOST_PROBLEMS:
            output.aside("error", say("terminal.more_problems", n=len(error.problems) - _MOST_PROBLEMS))
        raise typer.Exit(2) from None
