"""Options that several commands share."""

from pathlib import Path

import click

from xlstruct.files import CannotRun

FILE = click.Path(path_type=Path, readable=False)

force_option = click.option("--force", is_flag=True, help="Replace the output if it exists.")

_FORMATS = (".xlsx", ".xlsm", ".xls", ".xlsb", ".ods", ".csv", ".json", ".txt", ".pdf", ".docx", ".html", ".htm")


def check_format(output: Path, *suffixes: str) -> None:
    """Programs open a file by its name, so that must not promise another format."""
    if output.suffix.lower() in set(_FORMATS) - set(suffixes):
        raise CannotRun(f"{output}: this command writes {suffixes[0]}, and cannot write {output.suffix}")
