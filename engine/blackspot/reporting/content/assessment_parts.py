"""What is told of a graded road."""

from collections import Counter, defaultdict
from collections.abc import Iterator

from blackspot.common.errors import InputError
from blackspot.common.texts import Language, keys_of, lowered, say
from blackspot.knowledge.grading import GRADES
from blackspot.model.records import Address
from blackspot.reporting.blocks import Block, Column, Table
from blackspot.reporting.content.review_parts import ReviewParts
from blackspot.reporting.voice import NONE
from blackspot.results.assessment import Assessment, Graded, Section, joint_verdict

_LEADING = 3
_INDICATORS = keys_of("indicators")
_DECIMALS = {"capacity": 0, "equivalent_radius_m": 0, "severity": 1, "variation": 1, "junction_danger": 1}


class AssessmentParts(ReviewParts):
    def __init__(self, result: Assessment, language: Language) -> None:
        super().__init__(result, language)
        self.result = result
        self.by_road = defaultdict[str, list[Section]](list)
        self.falling = result.method == "soyuzdornii-1980"
        """Whether a coefficient falls as the road gets worse. By the other methods it rises."""
        self.coefficients = [
            key for key in result.names if key[0] == "K" and any(key in s.coefficients for s in result.sections)
        ]
        for section in result.sections:
            self.by_road[section.road].append(section)

    def title(self) -> str:
        return self.say("assess.title", method=self.name(self.result.method))

    def word(self, kind: str, code: str | None) -> str:
        return self.say(f"assess.{kind}_{code or 'unknown'}")

    def figure(self, key: str, value: float | None) -> str:
        """An indicator's value, with the decimals that suit it."""
        if key.endswith("_kmh"):
            return self.say.number(value)
        return self.say.number(value, _DECIMALS.get(key, 3 if "risk" in key else 2))

    def label(self, key: str) -> str:
        """Of an indicator, or of a parameter that has a level."""
        return self.say(f"indicators.{key}") if key in _INDICATORS else self.name(key)

    def headline(self) -> list[str]:
        say, result = self.say, self.result
        project = say(f"assess.project_{result.project}")
        texts = []
        if not self.falling:  # there the least allowed total is the same for every kind of project
            key = "assess.judged_stage" if result.kilometres else "assess.judged"
            texts.append(say(key, project=project, stage=say(f"assess.stage_{result.stage}")))
        texts += [say(f"assess.speeds_{result.speeds}")] if result.speeds else []
        texts += [say("assess.six")] if result.largest_six else []
        lines = [" ".join(texts)]
        if best := result.comparison:
            lines += [say(f"assess.best_{key}" if road else f"assess.no_best_{key}", road=road) for key, road in best]
        return list(filter(None, lines))

    def summary(self) -> Table:
        say, roads = self.say, self.result.roads
        levels = [level for level in (*GRADES, "unknown") if any(level in road.length_by_level for road in roads)]
        keys = list(dict.fromkeys(key for road in roads for key in road.indicators))
        rows = []
        for road in roads:
            lengths_m = [road.length_m, *(road.length_by_level.get(level, 0) for level in levels)]
            lengths = [say.number(metres / 1000, 2) for metres in lengths_m]
            values = {key: road.indicators.get(key) for key in keys}
            figures = [
                say.thousands(value) if key == "losses" else self.figure(key, value) for key, value in values.items()
            ]
            rows.append([say.text(road.road), *lengths, *figures, self.word("verdict", road.verdict)])
        names = [say("assess.km"), *(self.word("level", one) for one in levels), *map(self.label, keys)]
        columns = [
            Column(say("assess.road"), 3),
            *(Column(name.replace(" ", "\n", 1), 1, True) for name in names),
            Column(say("assess.verdict"), 2),
        ]
        return Table(
            say("assess.summary"),
            columns,
            rows,
            say("assess.losses_note", years=self.result.years) if "losses" in keys else "",
        )

    def leading(self, section: Section) -> str:
        """The coefficients that do most to make it dangerous."""
        worse = sorted(section.coefficients.items(), key=lambda item: item[1], reverse=not self.falling)
        named = [(key, value) for key, value in worse if value != 1 and (value < 1) == self.falling][:_LEADING]
        return "; ".join(f"{key} {lowered(self.name(key))} {self.say.number(value, 2)}" for key, value in named) or NONE

    def sections(self, some: list[Section], title: str) -> Table:
        say, timed = self.say, any("safety_coefficient" in one.indicators for one in some)
        rows = [
            [
                say.text(one.road),
                self.where(one),
                say.number(one.total, 2) + (" *" if one.few_inputs else ""),
                self.word("level", one.level),
                self.leading(one),
                *([say.number(one.indicators.get("safety_coefficient"), 2)] if timed else []),
                self.word("verdict", one.verdict) if self.result.stage == "design" else NONE,
            ]
            for one in some
        ]
        columns = [
            *self._columns(road=2, stretch=1.5),
            Column(say("assess.total"), 1, True),
            *self._columns(level=1.4, causes=4),
        ]
        columns += [Column(say("assess.safety"), 1, True)] if timed else []
        note = say("assess.few_note") if any(one.few_inputs for one in some) else ""
        return Table(title, [*columns, *self._columns(verdict=1.6)], rows, note)

    def worst(self, some: list[Section] | None = None) -> list[Section]:
        """Neighbours with the same coefficients are told as one, with the least safety coefficient among them."""
        joined: list[Section] = []
        for one in self.result.sections if some is None else some:
            last = joined[-1] if joined else None
            adjoins = last and (last.road, last.end) == (one.road, one.start)
            if last and adjoins and (last.coefficients, last.level) == (one.coefficients, one.level):
                both = {"start": last.start, "end": one.end, "verdict": joint_verdict([last.verdict, one.verdict])}
                worse = min(last, one, key=lambda part: part.indicators.get("safety_coefficient", 1))
                joined[-1] = worse.model_copy(update=both)
            else:
                joined.append(one)
        return sorted(joined, key=lambda one: one.total, reverse=not self.falling)

    def kilometres(self) -> Table | None:
        say, kilometres = self.say, self.result.kilometres
        keys = [key for key in ("variation", "quality") if any(key in one.indicators for one in kilometres)]
        if not keys:
            return None
        columns = self._columns(road=2, stretch=1.5)
        for key in keys:
            columns += [Column(self.label(key), 1.4, True), Column(say("assess.level"))]
        rows = []
        for one in kilometres:
            row = [say.text(one.road), self.where(one)]
            for key in keys:
                row += [self.figure(key, one.indicators.get(key)), self.word("level", one.levels.get(key))]
            rows.append([*row, NONE if self.result.stage == "design" else self.word("verdict", one.verdict)])
        return Table(say("assess.kilometres"), [*columns, *self._columns(verdict=1.5)], rows)

    def unknown(self) -> Table | None:
        metres, columns = Counter[str](), defaultdict[str, set[str]](set)
        for section in self.result.sections:
            for key, names in section.unknown.items():
                metres[key] += section.length_m
                columns[key].update(names)
        rows = [
            [f"{key} {self.name(key)}", self._lacks(sorted(columns[key])), self.say.number(metres[key] / 1000, 1)]
            for key in self.result.names
            if key in metres
        ]
        return Table(self.say("assess.unknown"), self._columns(coefficient=3, lacks=4, km=0.8), rows) if rows else None

    def _lacks(self, names: list[str]) -> str:
        return "; ".join(lowered(self.name(name)) for name in names) or self.say("assess.table_has_no_value")

    def seasons(self) -> Iterator[Table]:
        for name, some in self.result.seasons.items():
            yield self.sections(self.worst(some)[:20], self.say("assess.season", name=name))

    def explained(self, section: Section) -> Table:
        say, texts = self.say, section.explanations
        rows = [
            [f"{key} {self.name(key)}", say.number(value, 2), say.text(texts[key])]
            for key, value in section.coefficients.items()
        ]
        rows += [
            [f"{key} {self.name(key)}", NONE, say("assess.lacking", names=self._lacks(names))]
            for key, names in section.unknown.items()
        ]
        rows.append([say("assess.total"), say.number(section.total, 2), self.word("level", section.level)])
        stressed = len(rows) - 1
        for key in dict.fromkeys([*section.indicators, *(key for key in section.levels if key != "total")]):
            notes = [self.word("level", section.levels[key])] if key in section.levels else []
            notes += [say.text(texts[key])] if key in texts else []
            rows.append(
                [
                    self.label(key),
                    self.figure(key, section.indicators[key]) if key in section.indicators else "",
                    " · ".join(notes),
                ]
            )
        columns = [
            Column(say("assess.coefficient"), 2.6),
            Column(say("assess.value"), 0.8, True),
            Column(say("assess.how"), 6),
        ]
        title = say(
            "assess.explained",
            road=section.road,
            where=self.where(section),
            table=say(f"assess.table_{self.result.method}"),
        )
        return Table(title, columns, rows, "", [stressed])

    def at(self, address: Address) -> list[Block]:
        """Every road's section that holds an address."""
        found = [one for one in self.result.sections if one.range.start <= address < one.range.end]
        if not found:
            raise InputError(say("assess.no_such_address", address=address))
        return list(map(self.explained, found))

    def for_terminal(self) -> list[Block | None]:
        by_kilometre = self.kilometres() if self.result.stage != "design" else None
        worst = self.sections(self.worst(), self.say("assess.worst"))
        return [
            self.title(),
            *self.headline(),
            self.summary(),
            by_kilometre,
            worst,
            *self.seasons(),
            self.remarks(),
            self.unknown(),
        ]


def parts_of(result: Graded, language: Language) -> ReviewParts:
    return AssessmentParts(result, language) if isinstance(result, Assessment) else ReviewParts(result, language)
