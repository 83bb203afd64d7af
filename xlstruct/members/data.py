"""Reading the tables that lie beside the modules."""

import csv
import functools
from typing import Any

from xlstruct.core.data import data_text, data_toml


def read_toml(path: str) -> dict[str, Any]:
    return data_toml(__package__, path)


@functools.cache
def read_csv(path: str) -> dict[str, dict[str, float]]:
    """Rows of numbers by the name in the first column. Empty cells are left out, and # starts a comment."""
    header, *rows = csv.reader(line for line in data_text(__package__, path).splitlines() if not line.startswith("#"))
    return {
        name: {key: float(cell) for key, cell in zip(header[1:], cells, strict=True) if cell} for name, *cells in rows
    }
