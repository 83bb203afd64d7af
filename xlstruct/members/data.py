"""Reading the tables that lie beside the modules."""

import csv
import functools
import tomllib
from importlib import resources
from typing import Any

NOT_CONFIRMED = " (value not confirmed)"


def _text(path: str) -> str:
    return (resources.files(__package__) / path).read_text(encoding="utf-8")


@functools.cache
def read_toml(path: str) -> dict[str, Any]:
    return tomllib.loads(_text(path))


@functools.cache
def read_csv(path: str) -> dict[str, dict[str, float]]:
    """Rows of numbers by the name in the first column. Empty cells are left out, and # starts a comment."""
    header, *rows = csv.reader(line for line in _text(path).splitlines() if not line.startswith("#"))
    return {
        name: {key: float(cell) for key, cell in zip(header[1:], cells, strict=True) if cell} for name, *cells in rows
    }
