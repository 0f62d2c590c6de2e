"""Putting a stored proof's facts, conditions and rules into words."""

import datetime
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import cast

from blackspot.common.errors import Place
from blackspot.common.texts import PLACEHOLDER, Language, Text, fill, join, on_page, say
from blackspot.explain.audit.stored import Json
from blackspot.model.records import Value
from blackspot.reason.clauses import Clause, Condition, finding_code
from blackspot.reason.gaps import Questions
from blackspot.reason.proof import (
    Proof,
    ProofAttribute,
    ProofCrash,
    ProofDecision,
    ProofPlace,
    ProofSource,
    SiteProof,
    site_proof,
)

_MOST_CITED = 12
_CLAUSE_WORDS = {
    "table": "табл.",
    "rows": "строки",
    "row": "строка",
    "appendix": "прил.",
    "examples": "примеры",
    "example": "пример",
    "art.": "ст.",
    "extent": "протяжённость",
    "and": "и",
    "tables": "табл.",
    "to": "–",
    "gai-1976": "указания ГАИ 1976",
}


@dataclass
class Step:
    """One line of a proof, and the lines that support it."""

    text: Text
    steps: list["Step"] = field(default_factory=list)

    def render(self, language: Language, indent: str = "") -> str:
        """The proof as an indented tree."""
        lines = [self.text[language]]
        for step in self.steps:
            branch, under = ("└─ ", "   ") if step is self.steps[-1] else ("├─ ", "│  ")
            lines.append(indent + branch + step.render(language, indent + under))
        return "\n".join(lines)


def headed(groups: Iterable[tuple[Text, list[Step]]]) -> list[Step]:
    """A step for each heading that has any lines under it."""
    return [Step(heading, steps) for heading, steps in groups if steps]


Cited = tuple[Text, ProofPlace]
"""A record's place in the files, with the words that name it."""


class CitingStep(Step):
    """A line that names records, in the order of ``cited``. That is no field, so a proof's JSON does not hold it."""

    def __init__(self, text: Text, steps: list[Step], cited: list[Cited]) -> None:
        super().__init__(text, steps)
        self.cited = cited


@dataclass
class Explanation(Step):
    """A proof, with its ``answer`` in five lines."""

    answer: list[Text] = field(default_factory=list)


class Wording:
    """The names and rules that a result carries with it."""

    def __init__(self, proof: Json, run: Json, on_page: bool = False) -> None:
        """``proof`` and ``run`` are as result.json holds them. From here on, the proof is read through its types."""
        self.proof, self._on_page = cast(Proof, proof), on_page
        files = {one["name"] for one in run["files"]}
        given = [name for names in run["given"].values() for name in names]
        folders = (re.sub(r"[^/\\]*$", "", name) if name in files else name for name in given)
        self._folders = sorted({folder.rstrip("/\\") for folder in folders if folder}, key=len)
        self._sources: dict[int, Text] = {}
        self._rules: dict[str, Text] = {}

    def with_id(self, name: Text, key: str) -> Text:
        """A page has no use for the id, which commands and files take."""
        return name if self._on_page else join([name, f"({key})"], " ")

    def place(self, stored: ProofPlace) -> Text:
        """With its file named from the study's folder."""
        file, row, unit = stored
        folder = next((one for one in self._folders if file.startswith((f"{one}/", f"{one}\\"))), None)
        return Place(file if folder is None else file[len(folder) + 1 :], row, unit).text()

    def card(self, crash: ProofCrash) -> Text:
        """A crash as an auditor would ask the police for it."""
        day = datetime.date.fromisoformat(crash.date)
        return say("why.card", date=day, card=crash.card) if crash.card else join([day])

    def crash(self, crash: ProofCrash) -> Step:
        """A line of a list of crashes, which cites its card."""
        values = {name: "?" if value is None else value for name, value in crash._asdict().items()}
        values |= {"date": self.card(crash), "place": self.place(crash.place)}
        values["type"] = say(f"common.type_{crash.type}") if crash.type else "?"
        return CitingStep(say("why.crash", **values), [], [(self.card(crash), crash.place)])

    def site(self, site: str) -> SiteProof:
        return site_proof(self.proof, site)

    @cached_property
    def clauses(self) -> list[Clause]:
        return [Clause.from_json(clause) for clause in self.proof["clauses"]]

    @cached_property
    def questions(self) -> Questions:
        return Questions(self.clauses, self.proof["inputs"], self.proof["only_where"])

    def name(self, fact: str) -> Text:
        if code := finding_code(fact):
            return self.proof["findings"][code]
        return self._attribute(fact)["name"]

    def _attribute(self, fact: str) -> ProofAttribute:
        return self.proof["attributes"].get(fact) or ProofAttribute(name=join([fact]))

    def value(self, fact: str, value: object, unit: bool = True) -> Text:
        attribute = self._attribute(fact)
        shown = attribute.get("codes", {}).get(value, value) if isinstance(value, str) else value
        return join([shown, *([attribute["unit"]] if unit and "unit" in attribute else [])], " ")

    def measure(self, key: str) -> Text:
        entry = self.proof["measures"][key]
        return join(filter(None, [entry.get("row"), entry["name"]]), " ")

    def measures(self, keys: list[str]) -> Text:
        return join(map(self.measure, keys), "; ")

    def decisions(self, site: str) -> Iterator[tuple[str, ProofDecision]]:
        """Each with its measure. Adopting a package forbids all other measures, and those are not told one by one."""
        for key, proposal in self.proof["sites"][site]["proposals"].items():
            yield from (
                (key, one) for one in proposal["decisions"] if one["decision"] == "force" or not one.get("alone")
            )

    def decided_where(self, decision: ProofDecision) -> Text:
        start, end = decision["where"].split("–")
        return say("why.whole_site") if start == end else join([decision["where"]])

    def decision(self, stored: ProofDecision) -> Text:
        where, place = self.decided_where(stored), self.place(stored["place"])
        return say(f"why.decision_{stored['decision']}", where=where, reason=stored["reason"], place=place)

    def source(self, index: int) -> Text:
        if index not in self._sources:
            self._sources[index] = citation(self.proof["sources"][index], self.proof["documents"])
        return self._sources[index]

    def rule(self, key: str) -> Text:
        if key not in self._rules:
            rule = self.proof["rules"][key]
            wording = "why.rule_judgement" if rule["judgement"] else "why.rule"
            source, place = citation(rule["source"], self.proof["documents"]), self.place(rule["place"])
            told = say(wording, id=key, source=source, place=place)
            self._rules[key] = on_page(told) if self._on_page else told
        return self._rules[key]

    def because(self, key: str, values: dict[str, Value]) -> Text:
        template = self.proof["rules"][key]["because"]
        names = {name for wording in template.values() for name in PLACEHOLDER.findall(wording)}
        return fill(
            template, {name: self.value(name, values[name], unit=False) if name in values else "?" for name in names}
        )

    def condition(self, condition: Condition, values: dict[str, Value]) -> Text:
        """What a condition asks of its fact, with the value of any other attribute that it names."""
        parts = []
        for op, operand in condition.checks:
            if op == "one_of":
                parts.append(join((self.value(condition.name, one) for one in operand), " / "))
            elif isinstance(operand, str):
                known = self.value(operand, values[operand]) if operand in values else "?"
                parts.append(say(f"why.{op}", bound=say("why.named_bound", name=self.name(operand), value=known)))
            else:
                parts.append(say(f"why.{op}", bound=self.value(condition.name, operand)))
        return join(parts) if parts else say("why.known")

    def fact(self, record: SiteProof, index: int, shown: set[object]) -> Step:
        """A fact and all under it. What ``shown`` holds was traced earlier in the tree, and is not traced again."""
        fact = record["facts"][index]
        text = join([self.name(fact["name"]), self.value(fact["name"], fact["value"])], ": ")
        if index in shown and "inputs" in fact:
            return Step(say("why.see_above", fact=text))
        shown.add(index)
        notes = [fact["detail"]] if "detail" in fact else []
        notes += [self.source(source) for source in fact.get("source", ())]
        places = fact.get("places", [])
        cited = list(self._cited(places, record, shown))
        more = [say("common.and_more", n=len(places) - _MOST_CITED)] if len(places) > _MOST_CITED else []
        notes += [join([*(name for name, _ in cited), *more], "; ")] if cited else []
        steps = [self.fact(record, one, shown) for one in fact.get("inputs", ())]
        return CitingStep(say("why.noted", fact=text, notes=join(notes, " · ")) if notes else text, steps, cited)

    def _cited(self, places: list[ProofPlace], record: SiteProof, shown: set[object]) -> Iterator[Cited]:
        """A crash by its date and card, and the first time also by its place in the files."""
        crashes = {tuple(one.place): one for one in record["crashes"]} if places else {}
        for place in places[:_MOST_CITED]:
            key = tuple(place)
            if not (crash := crashes.get(key)):
                yield self.place(place), place
            elif key in shown:
                yield self.card(crash), place
            else:
                shown.add(key)
                yield join([self.card(crash), " (", self.place(place), ")"], ""), place


def clause_of(clause: str) -> Text:
    """The knowledge writes a clause in English, as in "table 6.1, row 2"."""
    return {"en": clause, "ru": re.sub(r"[a-z][a-z\d.-]*", lambda word: _CLAUSE_WORDS.get(word[0], word[0]), clause)}


def citation(source: ProofSource, documents: dict[str, Text]) -> Text:
    """``documents`` name the sources by their keys."""
    clause, status = source["clause"], source.get("status", "printed")
    russian = clause_of(clause)["ru"]
    where = [{"en": clause, "ru": f"п. {russian}" if clause[:1].isdigit() else russian}] if clause else []
    cited = join([documents.get(source["document"], source["document"]), *where])
    return cited if status == "printed" else join([cited, say(f"common.status_{status}")], "; ")
