"""The templates that every HTML page is rendered from."""

import re
from collections.abc import Callable
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from blackspot.explain.audit.wording import CitingStep, Step
from blackspot.knowledge.loading import load_knowledge
from blackspot.reason.proof import ProofPlace
from blackspot.reporting.blocks import Figure, Links, Points, Table
from blackspot.reporting.drawing.canvas import STYLE
from blackspot.reporting.html import background
from blackspot.reporting.voice import Voice

_WORTH_SHARING = 25  # characters


@cache
def environment() -> Environment:
    made = Environment(
        loader=PackageLoader("blackspot.reporting.html"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    made.tests |= {
        kind.__name__.lower(): lambda block, kind=kind: isinstance(block, kind)
        for kind in (Table, Figure, Points, Links)
    }
    made.globals |= {
        "stylesheet": Markup(_asset("page.css") + STYLE),
        "script": Markup(_asset("lists.js") + _asset("page.js")),
        "map_style": Markup(_leaflet("leaflet.css") + _asset("map.css")),
        "map_script": Markup(_leaflet("leaflet.js") + "\n" + _asset("map_background.js") + _asset("map.js")),
        "tiles": background,
        "tree": tree,
        "spellings": lambda: load_knowledge().streets.kinds,
    }
    return made


class Content(NamedTuple):
    """What a page says, whether it stands alone or in the workbench."""

    title: str
    content: Markup

    @classmethod
    def of(cls, template: str, title: str, **values: object) -> "Content":
        return cls(title, Markup(environment().get_template(template).render(**values)))

    def alone(self, say: Voice) -> bytes:
        return environment().get_template("page.html").render(say=say, **self._asdict()).encode("utf-8", "replace")


def _asset(name: str) -> str:
    return files("blackspot.reporting.html").joinpath("templates", name).read_text(encoding="utf-8")


def _leaflet(name: str) -> str:
    """Without what points to other files, which a page that stands alone does not have."""
    text = files("xstatic.pkg.leaflet").joinpath("data", name).read_text(encoding="utf-8")
    return re.sub(r"//# sourceMappingURL=.*|[\w-]+: url\(.*\);", "", text)


class SharedLines:
    """The long lines that a page's proofs repeat. Each repeat links to one copy, and page.js puts it back in place."""

    def __init__(self) -> None:
        self._seen = set[str]()
        self.numbers: dict[str, int] = {}
        self.size = 0
        """The bytes that the copies take on the page."""

    def written(self, line: str) -> str:
        if line in self._seen:
            if not (number := self.numbers.get(line)):
                number = self.numbers[line] = len(self.numbers) + 1
                self.size += len(f'<li id="n{number}">{escape(line)}'.encode("utf-8", "replace"))
            return f"<a href=#n{number}>{number}</a>"
        if len(line) >= _WORTH_SHARING:
            self._seen.add(line)
        return escape(line)


CardLink = Callable[[ProofPlace], str | None]
"""The address of the card at a place in the files, or ``None`` if no card is there."""


def tree(steps: list[Step], say: Voice, shared: SharedLines | None = None, link: CardLink | None = None) -> Markup:
    """A proof as nested lists. With ``link``, each card that it cites opens."""
    written = shared.written if shared else escape

    def line(step: Step) -> str:
        if link and isinstance(step, CitingStep):
            return _linked(step, say.language, link)
        return written(say.line(step.text))

    def items(some: list[Step]) -> str:
        return "<ul>" + "".join(f"<li>{line(s)}{items(s.steps) if s.steps else ''}" for s in some) + "</ul>"

    return Markup(items(steps))


def _linked(step: CitingStep, language: str, link: CardLink) -> Markup:
    """The step's line with a link on each card that it cites. They are sought from the end, where the citations are."""
    rest, done = step.text[language], Markup()
    for name, place in reversed(step.cited):
        rest, found, after = rest.rpartition(name[language])
        target = link(place)
        cited = Markup('<a href="{}" data-card>{}</a>').format(target, found) if target else escape(found)
        done = cited + escape(after) + done
    return escape(rest) + done
