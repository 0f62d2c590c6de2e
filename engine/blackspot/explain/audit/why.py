"""`blackspot why`: the proof for a site or a measure, from result.json alone."""

from pathlib import Path

from blackspot.common.errors import InputError
from blackspot.common.spelling import suggestion
from blackspot.common.texts import Text, join, money, number, say
from blackspot.explain.audit import forecast, stages
from blackspot.explain.audit.in_brief import InBrief
from blackspot.explain.audit.reasons import Reasons
from blackspot.explain.audit.route import RouteExplainer, through
from blackspot.explain.audit.stored import Json, find_site, not_a_result, open_result, what_happened
from blackspot.explain.audit.sums import Sums
from blackspot.explain.audit.wording import Explanation, Step, Wording, headed
from blackspot.reason.clauses import finding_fact

_QUESTIONS_SHOWN = 5


def explain(where: Path, site: str, subject: str | None) -> Explanation:
    path, result = open_result(where)
    try:
        words = Wording(result["proof"], result["run"])
        sites = {one["id"]: one for one in result["sites"]}
        routes = {one["id"]: one for one in result.get("routes", ())}
        if site.upper() in routes:
            return RouteExplainer(result, routes[site.upper()], words).explanation()
        why = Explainer(result, sites[find_site(site, [*sites, *routes])], words)
        tree = why.site() if subject is None else why.subject(subject)
        return Explanation(tree.text, tree.steps, why.answer(subject))
    except (KeyError, IndexError, TypeError, AttributeError, ValueError):  # the file was edited or damaged
        raise not_a_result(path) from None


class Explainer:
    """The proofs of one site: of the whole, or of a measure, a finding or a package."""

    def __init__(self, result: Json, site: Json, words: Wording) -> None:
        self.result, self.found, self.words = result, site, words
        self.reasons = Reasons(words, site["id"])
        self.record = self.reasons.record
        self.sums = Sums(result, site, words, self.record)
        self.brief = InBrief(result, site, self.reasons)

    def _title(self) -> Text:
        if name := self.found.get("name"):
            return say("report.site_title", id=self.found["id"], address=name)
        return say("why.site", **self.found)

    def _detected(self) -> list[tuple[Text, list[Step]]]:
        site, record = self.found, self.record
        return [
            (say("why.crashes", **what_happened(site, site["period"])), list(map(self.words.crash, record["crashes"]))),
            (say("why.found_by"), [Step(text) for text in record["found_by"]]),
            (say("why.classes", priority=site["priority"] or "—"), [Step(text) for text in record["classes"]]),
        ]

    def detection(self) -> Step:
        groups = [*self._detected(), (say("forecast.title"), forecast.expected(self.result, self.found))]
        return Step(say("why.detection"), headed(groups))

    def package(self, name: str) -> Step:
        return self.sums.figures(self.sums.packages[name])

    def site(self) -> Step:
        site = self.found
        deficiencies = [self._deficiency(one, deep=False) for one in site["deficiencies"]]
        groups = [
            (site.get("harm_summary") or {}, [self._harm(one) for one in site.get("harm", ())]),
            (say("advice.stages"), list(map(Step, self._stages()))),
            *self._detected(),
            (say("why.diagnosis", levels=self._levels()), deficiencies or [Step(say("why.no_cause"))]),
            (say("why.largest_coefficients"), list(map(_coefficient, site.get("largest_coefficients", ())))),
            (say("why.road_tests"), self._road_tests()),
            (say("why.measures"), [Step(self._with_status(key)) for key in self.sums.measures]),
            (say("routes.through"), through(self.result, site)),
            (say("why.actions"), [Step(join([one["name"], join(one["stretches"])], ": ")) for one in site["actions"]]),
            (say("why.packages"), list(map(self.sums.with_measures, site["packages"]))),
            (say("forecast.title"), forecast.expected(self.result, site)),
            (say("programme.title"), forecast.in_programme(self.result.get("programme"), site["id"])),
            (say("why.mandatory"), [self._mending(one) for one in site["mandatory"]]),
            (say("why.to_survey"), [self._question(one) for one in site["to_survey"][:_QUESTIONS_SHOWN]]),
            (say("why.cautions"), [Step(one["text"]) for one in site["cautions"]] + self.sums.general_cautions()),
        ]
        return Step(self._title(), headed(groups))

    def _stages(self) -> list[Text]:
        unfunded = stages.unfunded_routes(self.result, self.found)
        lines = stages.stage_lines(self.found, self.brief.work, len(self.found["actions"]), unfunded)
        return lines + stages.checks(self.found, self._chosen)

    @property
    def _chosen(self) -> list[str]:
        """The measures of the recommended package."""
        return self.sums.best["measures"] if self.sums.best else []

    def answer(self, subject: str | None) -> list[Text]:
        """The proof in five lines: for the first measure that ``subject`` names, or else for the site."""
        if keys := self._measures_named(subject or ""):
            return self.brief.of_measure(keys[0], self._status(keys[0]))
        return self.brief.of_site()

    def _measures_named(self, name: str) -> list[str]:
        """Of a row's variants, those that were proposed are what the question is about."""
        keys = [
            key
            for key, one in self.words.proof["measures"].items()
            if name.rstrip(".") in (key, key.partition(".")[0], one.get("row"))
        ]
        return [key for key in keys if key in self.record["proposals"]] or keys

    def subject(self, name: str) -> Step:
        """The proof of all that ``name`` stands for: a measure or its row, a finding, or a package."""
        proof = self.words.proof
        steps = [self.measure(key) for key in self._measures_named(name)]
        if name in proof["findings"]:
            steps.append(self._finding(name))
        if name.upper() in self.sums.packages:
            steps.append(self.package(name.upper()))
        if not steps:
            rows = (one["row"] for one in proof["measures"].values() if "row" in one)
            hint = suggestion(name, {*proof["measures"], *proof["findings"], *rows})
            raise InputError(say("input.no_such_measure", name=name, hint=hint))
        return Step(self._title(), steps)

    def _harm(self, one: Json) -> Step:
        counts = {key: "?" if one[key] is None else round(one[key], 1) for key in ("crashes", "killed", "injured")}
        expected = {"expected": number(one["expected_crashes"], 2), "loss": money(one["expected_loss"])}
        text = say("harm.line", kind=say(f"common.kind_{one['kind']}"), **counts, **expected)
        return Step(text, [Step(self.words.measure(key)) for key in one["answered_by"]])

    def _level(self, level: str | None) -> Text:
        return self.words.value("mismatch_level", level) if level else say("why.not_graded")

    def _levels(self) -> Text:
        return say("why.levels", **{group: self._level(level) for group, level in self.found["levels"].items()})

    def _road_tests(self) -> list[Step]:
        tests = [
            Step(say(f"why.test_{test}", answer=say("why.not_known") if met is None else met))
            for test, met in self.found["road_tests"].items()
        ]
        return tests + [Step(self.words.name(finding_fact(sign))) for sign in self.found["signs"]]

    def _deficiency(self, one: Json, deep: bool) -> Step:
        link = say("why.linked" if one["linked"] else "why.not_linked")
        text = say(
            "why.deficiency",
            name=self.words.with_id(one["name"], one["code"]),
            group=one["group"],
            level=self._level(one["level"]),
            priority=one["priority"],
            link=link,
        )
        return Step(text, self.reasons.fired(self.record["findings"][finding_fact(one["code"])], deep))

    def _finding(self, code: str) -> Step:
        name = self.words.name(finding_fact(code))
        if deficiency := next((one for one in self.found["deficiencies"] if one["code"] == code), None):
            return self._deficiency(deficiency, deep=True)
        if firings := self.record["findings"].get(finding_fact(code)):
            return Step(name, self.reasons.fired(firings))
        return Step(say("why.not_found", name=name), self.reasons.not_fired(finding_fact(code)))

    def _mending(self, one: Json) -> Step:
        name = self.words.name(finding_fact(one["deficiency"]))
        if one["in_recommended"]:
            return Step(say("why.mended", name=name))
        if not one["further_work"]:
            return Step(say("why.no_mend", name=name))
        cost = say("why.further_cost", cost=money(one["further_cost"])) if one["further_cost"] else ""
        return Step(say("why.to_mend", name=name, work=self.words.measures(one["further_work"]), cost=cost))

    def _question(self, question: Json) -> Step:
        def rows(keys: list[str]) -> Text | str:
            return join(dict.fromkeys(self.words.proof["measures"][key]["row"] for key in keys)) if keys else "—"

        name = self.words.with_id(self.words.name(question["attribute"]), question["attribute"])
        opens, closes = rows(question["opens"]), rows(question["closes"])
        return Step(say("why.question", name=name, stake=money(question["stake"]), opens=opens, closes=closes))

    def _with_status(self, key: str) -> Text:
        return join([self.words.measure(key), self._status(key)], " — ")

    def _status(self, key: str) -> Text:
        measure = self.sums.measures.get(key)
        if measure is None:
            proposal = self.record["proposals"].get(key)
            if proposal is None or not proposal["firings"]:
                return say("why.not_proposed")
            if "set_aside" in proposal:
                return say(f"routes.aside_{proposal['set_aside']}")
            if proposal["yielded_to"]:
                return say("why.withdrawn")
            return say("why.status_no_room" if "row" in self.words.proof["measures"][key] else "why.action")
        outcome = measure["not_appraised"] or ("chosen" if key in self._chosen else "not_chosen")
        status = say(f"why.status_{outcome}")
        if measure.get("assumes") and measure["not_appraised"] in (None, "cautious_only"):
            status = say("why.status_hangs", assumed=measure["assumes"])
        marks = [say("common.confirm_on_site")] if measure["confirm_on_site"] else []
        marks += [say("advice.subject_to", assumed=check["assumes"])] if (check := measure.get("check")) else []
        return join([status, *marks], "; ")

    def measure(self, key: str, alone: bool = True) -> Step:
        """Unless it stands ``alone``, a chosen measure's proof leaves its package's figures to be told once."""
        self.reasons.start_afresh()
        name = self.words.with_id(self.words.measure(key), key)
        root = Step(say("why.measure", name=name, status=self._status(key)) if alone else self._with_status(key))
        proposal = self.record["proposals"].get(key, {})
        for one in proposal.get("decisions", ()):
            root.steps.append(Step(self.words.decision(one)))
        if proposal.get("firings"):
            root.steps.append(Step(say("why.proposed"), self.reasons.fired(proposal["firings"])))
        elif key in self.sums.measures and not proposal["decisions"]:
            root.steps.append(Step(say("why.last_resort")))
        else:
            root.steps.append(Step(say("why.no_rule_fired"), self.reasons.not_fired(key)))
        if proposal.get("yielded_to"):
            root.steps.append(Step(say("why.yielded", measures=self.words.measures(proposal["yielded_to"]))))
        if key in self.sums.measures:
            root.steps += [
                *map(Step, stages.checks(self.found, [key])),
                self.sums.effect(key),
                *self.sums.cautious_effect(key),
                *self.sums.delay(key),
                self.sums.cost(key),
            ]
            if (best := self.sums.best) and key in self._chosen:
                root.steps.append(self.sums.figures(best) if alone else Step(self.sums.package(best)))
            elif "best_with" in proposal:
                root.steps.append(self.sums.beaten(proposal))
        return root


def _coefficient(factor: Json) -> Step:
    return Step(join([factor["code"], factor["name"], "=", round(factor["value"], 2)], " "))
