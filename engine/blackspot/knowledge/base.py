"""All knowledge in one object, and the catalogues that join its files."""

from dataclasses import dataclass, field, fields
from functools import cached_property

from blackspot.common.texts import Text, say
from blackspot.common.yaml_file import YamlFile
from blackspot.knowledge import catalogue, grading, tables, traffic, vocabulary
from blackspot.knowledge.attributes import (
    Attribute,
    Attributes,
    Counting,
    Origin,
    at,
    count_of,
    level_of,
    pattern_of,
    recorded,
    share_of,
)
from blackspot.knowledge.catalogue import AddedMeasure, Measure
from blackspot.knowledge.citation import Bilingual
from blackspot.knowledge.forecast import ForecastSettings, Planning
from blackspot.knowledge.kinds import Kinds
from blackspot.knowledge.particulars import AllParticulars
from blackspot.knowledge.register import RegisterKnowledge
from blackspot.knowledge.streets import StreetKnowledge
from blackspot.model.records import Value

_COUNT = (0, 1_000_000)


def _file(path: str) -> dict[str, str]:
    return {"file": f"{path}.yaml"}


@dataclass(frozen=True)
class Knowledge:
    """All that the product knows before it sees a road. A field with a path is one file of the knowledge folder."""

    documents: dict[str, Bilingual] = field(metadata=_file("documents"))
    rates: tables.Rates = field(metadata=_file("mr_2000/clause_1_8"))
    periods: tables.Periods = field(metadata=_file("mr_2000/clause_2_3"))
    table_2_1: tables.TrafficTable = field(metadata=_file("mr_2000/table_2_1"))
    table_2_2: tables.DensityTable = field(metadata=_file("mr_2000/table_2_2"))
    table_2_3: tables.CountTable = field(metadata=_file("mr_2000/table_2_3"))
    table_3_1: tables.TrendTable = field(metadata=_file("mr_2000/table_3_1"))
    table_3_2: tables.DangerTable = field(metadata=_file("mr_2000/table_3_2"))
    site_priorities: tables.SitePriorities = field(metadata=_file("mr_2000/clause_3_3"))
    table_4_1: tables.CrashConditions = field(metadata=_file("mr_2000/table_4_1"))
    table_4_2: tables.LevelMeanings = field(metadata=_file("mr_2000/table_4_2"))
    table_4_3: tables.Scales = field(metadata=_file("mr_2000/table_4_3"))
    table_4_4: tables.ConditionTable = field(metadata=_file("mr_2000/table_4_4"))
    table_4_5: tables.AdjacencyTable = field(metadata=_file("mr_2000/table_4_5"))
    table_4_6: tables.DeficiencyPriorities = field(metadata=_file("mr_2000/table_4_6"))
    planning: Planning = field(metadata=_file("mr_2000/clause_5_3"))
    table_6_1: tables.MeasureTable = field(metadata=_file("mr_2000/table_6_1"))
    table_6_2: tables.Zones = field(metadata=_file("mr_2000/table_6_2"))
    table_6_3: tables.TransportCosts = field(metadata=_file("mr_2000/table_6_3"))
    losses: tables.Losses = field(metadata=_file("mr_2000/clause_6_2"))
    statute: tables.Statute = field(metadata=_file("law_196fz/article_2"))
    norms: tables.Norms = field(metadata=_file("norms/design"))
    implied: grading.Implied = field(metadata=_file("vocabulary/implied"))
    over_map: vocabulary.OverMap = field(metadata=_file("vocabulary/over_map"))
    crash_coefficients: grading.Coefficients = field(metadata=_file("gai_1976/crash_coefficients"))
    verdicts: grading.Verdicts = field(metadata=_file("gai_1976/verdicts"))
    least_radii: grading.LeastRadii = field(metadata=_file("gai_1976/least_radii"))
    unchecked: grading.Unchecked = field(metadata=_file("gai_1976/unchecked"))
    table_a_1: grading.Coefficients = field(metadata=_file("odm_2013/table_a_1"))
    odm_levels: grading.OdmLevels = field(metadata=_file("odm_2013/levels"))
    table_v_1: grading.Parameters = field(metadata=_file("odm_2013/table_v_1"))
    odm_risks: grading.Risks = field(metadata=_file("odm_2013/appendix_g"))
    relative_safety: grading.Coefficients = field(metadata=_file("soyuzdornii_1980/coefficients"))
    least_safety: grading.LeastSafety = field(metadata=_file("soyuzdornii_1980/clause_2_2"))
    speeds: traffic.Speeds = field(metadata=_file("textbook/speeds"))
    capacity: traffic.Capacity = field(metadata=_file("textbook/capacity"))
    severity_weights: grading.Coefficients = field(metadata=_file("textbook/severity"))
    limits: traffic.Limits = field(metadata=_file("textbook/limits"))
    assessment: grading.AssessmentSettings = field(metadata=_file("assessment"))
    driving_conditions: tables.DrivingConditions = field(metadata=_file("textbook/table_3_4"))
    declared: Attributes = field(metadata=_file("vocabulary/attributes"))
    findings: dict[str, vocabulary.Finding] = field(metadata=_file("vocabulary/findings"))
    tags: vocabulary.Tags = field(metadata=_file("vocabulary/tags"))
    kinds: Kinds = field(metadata=_file("vocabulary/kinds"))
    police: vocabulary.PoliceWordings = field(metadata=_file("vocabulary/police"))
    layouts: vocabulary.Layouts = field(metadata=_file("vocabulary/columns"))
    scopes: catalogue.Scopes = field(metadata=_file("measures"))
    evidence: catalogue.EvidenceFile = field(metadata=_file("evidence"))
    modern: catalogue.ShippedMeasures = field(metadata=_file("added_measures"))
    particulars: AllParticulars = field(metadata=_file("particulars"))
    prices: catalogue.Prices = field(metadata=_file("prices"))
    settings: vocabulary.Settings = field(metadata=_file("settings"))
    streets: StreetKnowledge = field(metadata=_file("streets"))
    register: RegisterKnowledge = field(metadata=_file("register"))
    routes: catalogue.RouteSettings = field(metadata=_file("routes"))
    forecast: ForecastSettings = field(metadata=_file("forecast"))
    added: dict[str, AddedMeasure] = field(default_factory=dict)
    added_rules: tuple[YamlFile, ...] = ()
    """The rules and relations that stand in the files of the added measures."""
    digest: str = ""
    overrides: tuple[dict[str, str], ...] = ()

    @cached_property
    def measures(self) -> dict[str, Measure]:
        """The catalogue: table 6.1 line by line, and then the added measures."""
        listed = (
            *catalogue.from_table(self.table_6_1, self.scopes, self.evidence, self.prices, self.particulars),
            *catalogue.from_added(self.modern.measures, self.particulars, shipped=True),
            *catalogue.from_added(self.added, self.particulars, shipped=False),
        )
        return {measure.id: measure for measure in listed}

    @cached_property
    def continuous(self) -> list[str]:
        """The measures that can be laid along a route, in the order in which they are laid."""
        able = [name for name, one in self.measures.items() if one.scope.run and one.price.unit == "m"]
        return list(dict.fromkeys([*self.routes.order, *able]))

    @cached_property
    def blank_prices(self) -> dict[str, dict[str, Value]]:
        """The rows of a blank price book, in today's roubles."""
        index = self.prices.index
        general = {
            "death": self.losses.death_cost * index,
            "injury": self.losses.injury_cost * index,
            "vehicle_hour": self.assessment.time_effect.vehicle_hour_cost * index,
            "discount_rate": self.losses.discount_rate,
        }
        rows: dict[str, dict[str, Value]] = {name: {"cost": cost} for name, cost in general.items()}
        for name, price in ((name, measure.price_today(index)) for name, measure in self.measures.items()):
            rows[name] = {"unit": price.unit, "cost": price.cost, "upkeep": price.upkeep, "life": price.life}
        return rows

    @cached_property
    def families(self) -> list[str]:
        return list(dict.fromkeys(measure.family for measure in self.measures.values()))

    @cached_property
    def proposals(self) -> dict[str, Text]:
        """The name of everything that a rule may propose: measures and actions."""
        return {**{key: measure.name for key, measure in self.measures.items()}, **self.scopes.actions}

    def named(self, name: str) -> list[str]:
        """The measures that an id, a measure with variants or a row number stands for."""
        return list(self._named.get(name, ()))

    @cached_property
    def _named(self) -> dict[str, list[str]]:
        found: dict[str, list[str]] = {}
        for key, measure in self.measures.items():
            for name in {key, measure.family, measure.row}:
                found.setdefault(name, []).append(key)
        return found

    @cached_property
    def vague(self) -> dict[str, str]:
        """For an attribute, the code that leaves its question open."""
        return {name: one.vague for name, one in self.attributes.items() if one.vague}

    @cached_property
    def graded(self) -> dict[str, tables.Scales]:
        """The table that grades each numeric attribute."""
        return {name: table for table in (self.table_4_3, self.table_4_4, self.table_4_5) for name in table.scales}

    @cached_property
    def attributes(self) -> dict[str, Attribute]:
        """Everything that a rule may test."""
        known = {**self.declared.columns, **self.declared.derived}
        levels = known["mismatch_level"].codes
        for name in [*self.graded, *self.table_4_4.states]:
            title, inputs = say("facts.level_of", name=known[name].name), [name, *known[name].graded_by]
            known[level_of(name)] = Attribute(name=title, codes=levels, source="level", inputs=inputs)
        for code, tag in self.tags.tags.items():
            count, share, pattern = (say(f"facts.{one}_of", name=tag.name) for one in ("count", "share", "pattern"))
            known[count_of(code)] = Attribute(name=count, range=_COUNT, source="crashes")
            known[share_of(code)] = Attribute(name=share, range=(0, 100), source="crashes")
            known[pattern_of(code)] = Attribute(name=pattern, source="pattern")
        for code, defect in self.police.defect_names.items():
            known[recorded(code)] = Attribute(name=say("facts.recorded", name=defect), range=_COUNT, source="defects")
        return known

    @cached_property
    def countings(self) -> dict[str, Counting]:
        """The facts that count a kind of crash."""
        return {name: one.counts for name, one in self.declared.derived.items() if one.counts}

    def facts_from(self, *sources: Origin) -> frozenset[str]:
        """The names of the facts that come from any of these sources."""
        if sources not in self._by_sources:
            names = (name for name, attribute in self.attributes.items() if attribute.source in sources)
            self._by_sources[sources] = frozenset(names)
        return self._by_sources[sources]

    @cached_property
    def _by_sources(self) -> dict[tuple[Origin, ...], frozenset[str]]:
        return {}

    def shown_by(self, element: str) -> list[str]:
        """The columns that tell whether an element is there; the first that is known decides."""
        presence = self.attributes[at(element)]
        return presence.inputs + presence.also


FILE_OF = {part.name: part.metadata["file"] for part in fields(Knowledge) if part.metadata}
"""The path of each part's file in the knowledge folder."""
