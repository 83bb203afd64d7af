"""The commands about add-ins: `install`, `uninstall` and `doctor`."""

import sys
from pathlib import Path

import click

from xlstruct.cli.options import FILE

_HOST = click.Choice(["excel"], case_sensitive=False)


@click.command()
@click.argument("host", type=_HOST)
@click.option("--to", "folder", type=FILE, metavar="DIR", help="Only write the add-in's file, into this folder.")
def install(host: str, folder: Path | None) -> None:
    """Install the add-in for a spreadsheet program."""
    from xlstruct.hosts.excel import addin

    click.echo(f"Wrote {addin.install(folder)}")
    if sys.platform != "win32":
        click.echo(
            "It starts this machine's Python, so it works only if it is built on the Windows machine that uses it."
        )
    elif not folder:
        click.echo("Restart Excel, then confirm the install with the workbook from `xlstruct new selftest`.")


@click.command()
@click.argument("host", type=_HOST, required=False)
def uninstall(host: str | None) -> None:
    """Remove an add-in; every one, if none is named."""
    from xlstruct.hosts.excel import addin

    path = addin.uninstall() if host or sys.platform == "win32" else None
    click.echo(f"Removed {path}" if path else "No add-in was installed.")


@click.command()
def doctor() -> None:
    """Find out why an add-in does not work, and say what to do."""
    from xlstruct.hosts.excel.doctor import diagnose

    problems = 0
    for finding in diagnose():
        click.echo(f"{finding.status:8}{finding.text}" + (f"\n{'':8}{finding.advice}" if finding.advice else ""))
        problems += finding.status == "problem"
    sys.exit(1 if problems else 0)
