"""`blackspot rules`."""

import json
from typing import TYPE_CHECKING, Annotated

import typer

from blackspot.common.errors import InputError
from blackspot.common.spelling import suggestion
from blackspot.common.texts import Text, say
from blackspot_cli import parameters as p
from blackspot_cli.output import Output, speaking
from blackspot_cli.usage import App

if TYPE_CHECKING:
    from blackspot.reason.rulebase import RuleBase

app = App("rules")


@app.command("list", help=p.about("rules_list"))
def list_rules(
    rules: p.Rules = None, knowledge: p.Knowledge = None, as_json: p.Json = False, lang: p.Lang = None
) -> None:
    from blackspot.app.jobs.rules import rule_base

    with speaking(lang) as output:
        base, known = rule_base(rules, knowledge)
        if as_json:
            return output.json(json.dumps({"rules": [_stored(base, name) for name in base.rules]}, ensure_ascii=False))
        for rule in base.rules.values():
            if rule.find:
                output.line(f"{rule.id}  ⇒  {rule.find}: {known.findings[rule.find].name[output.language]}")
            if rule.remark:
                output.line(f"{rule.id}  !  {rule.remark[output.language]}")
            for name in rule.proposed:
                row = f"{known.measures[name].row} " if name in known.measures else ""
                output.line(f"{rule.id}  →  {name}: {row}{known.proposals[name][output.language]}")


@app.command(help=p.about("rules_show"))
def show(
    rule: Annotated[str, typer.Argument(help=p.about("rule"), show_default=False)],
    rules: p.Rules = None,
    knowledge: p.Knowledge = None,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    import yaml

    from blackspot.app.jobs.rules import rule_base

    with speaking(lang) as output:
        base, _ = rule_base(rules, knowledge)
        if rule not in base.rules:
            raise InputError(say("input.unknown_name", name=rule, hint=suggestion(rule, base.rules)))
        if as_json:
            return output.json(json.dumps(_stored(base, rule), ensure_ascii=False))
        output.line("# " + base.places[rule].text()[output.language])
        written = [base.rules[rule].model_dump(exclude_defaults=True)]
        output.line(yaml.safe_dump(written, allow_unicode=True, sort_keys=False, default_flow_style=None, width=120))


@app.command(help=p.about("rules_check"))
def check(rules: p.Rules = None, knowledge: p.Knowledge = None, as_json: p.Json = False, lang: p.Lang = None) -> None:
    from blackspot.app.jobs.rules import check_rules

    with speaking(lang) as output:
        problems = check_rules(rules, knowledge)
        _conclude(problems, None if problems else say("terminal.rules_sound"), as_json, output)


@app.command(help=p.about("rules_test"))
def test(
    rules: p.Rules = None,
    knowledge: p.Knowledge = None,
    engine: p.Engine = None,
    as_json: p.Json = False,
    lang: p.Lang = None,
) -> None:
    from blackspot.app.jobs.rules import run_examples

    with speaking(lang) as output:
        count, problems = run_examples(rules, knowledge, engine)
        _conclude(problems, say("terminal.examples", n=count, failed=len(problems)), as_json, output)


def _stored(base: "RuleBase", name: str) -> dict[str, object]:
    return {**base.rules[name].model_dump(), "file": base.places[name].file, "line": base.places[name].row}


def _conclude(problems: list[Text], verdict: Text | None, as_json: bool, output: Output) -> None:
    if as_json:
        output.json(json.dumps({"problems": problems}, ensure_ascii=False))
    else:
        for line in filter(None, [*problems, verdict]):
            output.line(line)
    raise typer.Exit(1 if problems else 0)
