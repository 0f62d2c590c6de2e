"""All that a program may be written against, as lines of text."""

import inspect
import tempfile
import typing
from pathlib import Path

import typer.main
from pydantic import BaseModel

import blackspot
from blackspot import results
from blackspot.common import options
from blackspot.results.assessment import Assessment, Review
from blackspot.results.evaluation import Evaluation
from blackspot.results.programme import Programme
from blackspot.results.screening import Screening
from blackspot_cli.main import app
from blackspot_cli.web import server

RESULTS = (results.Plan, results.Sites, results.Appraisal, results.Verification)
RESULTS += (Programme, Assessment, Review, Evaluation, Screening)
NOT_PUBLIC = ("proof", "drawings")


def functions():
    for name in blackspot.__all__:
        yield f"function {name}"
        if inspect.isfunction(function := getattr(blackspot, name)):
            for place, one in enumerate(inspect.signature(function).parameters.values()):
                where = "by name" if one.kind is one.KEYWORD_ONLY else f"at {place}"
                default = "required" if one.default is one.empty else f"= {one.default!r}"
                yield f"argument {name} {one.name} {where} {default}"
    yield from (f"output {name} {file}" for name, file in options.FILES.items())
    yield from (f"choice {one}" for kind in vars(options).values() for one in choices(kind))


def choices(kind):
    return typing.get_args(kind) if typing.get_origin(kind) is typing.Literal else ()


def flags(command, path="blackspot"):
    yield f"command {path}"
    for one in command.params:
        yield from (f"flag {path} {spelling} = {one.default or None}" for spelling in one.opts)
    for name, inner in getattr(command, "commands", {}).items():
        yield from flags(inner, f"{path} {name}")


def routes():
    with tempfile.TemporaryDirectory() as folder:
        paths = server.application(Path(folder), 8765, "en").openapi()["paths"]
    return (f"route {method} {path}" for path, methods in paths.items() for method in methods)


def keys(kind, path):
    if inspect.isclass(kind) and issubclass(kind, BaseModel):
        for name, field in kind.model_fields.items():
            yield f"key {path}.{name}"
            if name not in NOT_PUBLIC:
                yield from keys(field.annotation, f"{path}.{name}")
    for inner in typing.get_args(kind):
        yield from keys(inner, path)


def surface():
    json_keys = (line for model in RESULTS for line in keys(model, model.__name__))
    return sorted({*functions(), *flags(typer.main.get_command(app)), *routes(), *json_keys})
