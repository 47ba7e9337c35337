"""Help that names what an option takes, and not its Python type."""

from typing import Any

from typer.core import TyperGroup


class WithoutTypes(TyperGroup):
    def main(self, *arguments: Any, **options: Any) -> Any:
        _hide_types(self)
        return super().main(*arguments, **options)


def _hide_types(command: Any) -> None:
    for parameter in command.params:
        if parameter.param_type_name == "argument":
            parameter.display_type = lambda ctx: None
            parameter.metavar = parameter.metavar or parameter.name.upper()
        elif parameter.metavar is None and not parameter.is_flag:
            # Typer keeps the type under one name or the other, by its version.
            kind = getattr(parameter, "type_descriptor", None) or getattr(parameter, "type", None)
            choices = getattr(kind, "choices", None) or ()
            parameter.metavar = "|".join(map(str, choices)) or parameter.name.upper()
    for subcommand in getattr(command, "commands", {}).values():
        _hide_types(subcommand)
