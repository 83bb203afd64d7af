"""The `xlstruct` command.

Exit status 0: all is well. 1: it ran, and found errors or failed checks. 2: it could not run.
Commands import what they need when they run, so that each starts quickly and the add-ins install without the engine.
"""

import importlib
import io
import pkgutil
import sys
from typing import Any

import click

from xlstruct.files import CannotRun
from xlstruct.version import __version__


class _Commands(click.Group):
    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except CannotRun as refusal:
            click.echo(f"xlstruct: {' '.join(str(refusal).splitlines())}", err=True)
        except click.UsageError as misuse:
            command = (misuse.ctx or ctx).command_path
            click.echo(f"xlstruct: {' '.join(misuse.format_message().split())} See `{command} --help`.", err=True)
        ctx.exit(2)


@click.group("xlstruct", cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="xlstruct")
def commands() -> None:
    """Structural engineering as spreadsheet functions."""


for _module in pkgutil.iter_modules(__path__, f"{__name__}."):
    for _command in vars(importlib.import_module(_module.name)).values():
        if isinstance(_command, click.Command):
            commands.add_command(_command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a legacy code page has no γ
    commands(prog_name="xlstruct", windows_expand_args=False)
