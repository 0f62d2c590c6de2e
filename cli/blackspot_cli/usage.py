"""Help, and the faults of a command line, in the user's language. Typer words both in English alone."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches
from typing import Any, Literal, TypeVar, get_args, get_origin, get_type_hints

import typer
from typer.core import TyperCommand, TyperGroup

from blackspot.common.texts import Text, join, say
from blackspot_cli.output import Output
from blackspot_cli.parameters import about, starting_language

F = TypeVar("F", bound=Callable[..., Any])
_UsageError: Any = typer.BadParameter.__base__  # Typer does not name it, and its home has moved between releases
_FAULTS = {
    "no_option": r"No such option:? '?(?P<name>[^\s']+)",
    "no_command": r"No such command '(?P<name>.*?)'",
    "no_value": r"Option '(?P<name>.*?)' requires",
    "takes_no_value": r"Option '(?P<name>.*?)' does not take",
    "extra": r"Got unexpected extra argument\S* \((?P<name>.*)\)",
}


class _Helping:
    params: list[Any]
    help: str | None

    def format_help(self, ctx: Any, formatter: Any) -> None:
        arguments = [one for one in self.params if one.param_type_name == "argument"]
        options = [one for one in self.params if one.param_type_name == "option"]
        commands = getattr(self, "commands", {})
        command = [about("usage_command")] if commands else []
        words = [*map(_argument, arguments), *command, about("usage_options")]
        formatter.write_usage(ctx.command_path, " ".join(words), prefix=about("usage") + " ")
        formatter.write_paragraph()
        formatter.write_text(self.help or "")
        sections = {
            "commands": [(name, one.help or "") for name, one in commands.items()],
            "arguments": [(_argument(one), one.help or "") for one in arguments],
            "flags": [*(_option(one, self) for one in options), ("--help", about("help"))],
        }
        for name, rows in sections.items():
            if rows:
                with formatter.section(about(f"usage_{name}")):
                    formatter.write_dl(rows, col_max=26)


def _argument(argument: Any) -> str:
    name = argument.name.upper() + ("..." if argument.nargs < 0 else "")
    return name if argument.required else f"[{name}]"


def _option(option: Any, command: Any) -> tuple[str, str]:
    """A flag shows no value, and a choice shows what there is to choose from."""
    names, text = " / ".join([*option.opts, *option.secondary_opts]), option.help or ""
    if option.is_flag:
        return names, text
    if (choices := _choices(option, command)) and not all(code in text for code in choices):
        text += " " + say("help.usage_choices", codes=", ".join(choices))[starting_language()]
    if option.default:
        text += " " + say("help.usage_default", value=str(option.default))[starting_language()]
    own = option.metavar if option.metavar and option.metavar[0].isupper() else None
    return f"{names} {own or option.opts[0].rpartition('-')[2].upper()}", text


def _choices(parameter: Any, command: Any) -> list[str]:
    """From the annotation of the command's function, which Typer's releases do not change."""
    kind = get_type_hints(command.callback).get(parameter.name) if command.callback else None
    return [code for one in (kind, *get_args(kind)) if get_origin(one) is Literal for code in get_args(one)]


class Command(_Helping, TyperCommand):
    pass


class Group(_Helping, TyperGroup):
    def make_context(self, *arguments: Any, **options: Any) -> Any:
        with _told():
            return super().make_context(*arguments, **options)

    def invoke(self, ctx: Any) -> Any:
        with _told():
            return super().invoke(ctx)


class App(typer.Typer):
    def __init__(self, key: str) -> None:
        super().__init__(
            cls=Group,
            help=about(key),
            no_args_is_help=True,
            add_completion=False,
            pretty_exceptions_enable=False,
            rich_markup_mode=None,
        )

    def command(self, *arguments: Any, **options: Any) -> Callable[[F], F]:
        return super().command(*arguments, cls=Command, **options)


@contextmanager
def _told() -> Iterator[None]:
    try:
        yield
    except _UsageError as error:
        output, context = Output(starting_language()), error.ctx
        if type(error).__name__ == "NoArgsIsHelpError" or error.format_message().startswith("Missing command"):
            output.line(context.get_help())
        else:
            hint = say("help.usage_hint", command=context.command_path if context else "blackspot")
            output.aside("error", join([_worded(error), hint], " "))
        raise typer.Exit(2) from None


def _worded(error: Any) -> Text:
    message = error.format_message()
    if parameter := getattr(error, "param", None):
        name = parameter.opts[0] if parameter.param_type_name == "option" else _argument(parameter)
        if message.startswith("Missing"):
            return say("help.fault_missing", name=name, about=parameter.help or "")
        if choices := _choices(parameter, error.ctx.command):
            return say("help.fault_choice", name=name, codes=", ".join(choices))
        return say("help.fault_value", name=name, about=parameter.help or "")
    for fault, pattern in _FAULTS.items():
        if found := re.match(pattern, message):
            name, command = found["name"], error.ctx and error.ctx.command
            known = [
                *getattr(command, "commands", ()),
                *(flag for one in getattr(command, "params", ()) for flag in one.opts),
            ]
            close = get_close_matches(name, known, 1) if fault in ("no_option", "no_command") else []
            return say(
                f"help.fault_{fault}", name=name, hint=say("common.did_you_mean", names=join(close)) if close else ""
            )
    return say("help.fault_other", detail=message)
