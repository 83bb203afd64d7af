"""Options that several commands share."""

from pathlib import Path

import click

FILE = click.Path(path_type=Path, readable=False)

force_option = click.option("--force", is_flag=True, help="Replace the output if it exists.")
