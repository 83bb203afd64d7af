"""Rule sets: the factors of one code or national annex, each read from a file in `codes/`."""

import functools
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from importlib import resources
from typing import Any

from xlstruct.core import BadInput, Keywords

_FILES = resources.files(__package__) / "codes"


@dataclass(frozen=True, slots=True)
class Factor:
    symbol: str
    value: float
    clause: str
    """Where the value stands, and whether it is unconfirmed."""


@dataclass(frozen=True, eq=False)
class RuleSet:
    name: str
    tables: Mapping[str, Mapping[str, Any]]

    def factor(self, table: str, key: str, symbol: str = "") -> Factor:
        return Factor(symbol or key, float(self.tables[table][key]), self._clause(table, key))

    def psi(self, index: int, category: str) -> Factor:
        if category not in self.tables.get("psi", {}):
            raise BadInput(f'{self.name} has no ψ factors for the category "{category}"')
        symbol = f"psi{index}_{category.replace(' ', '_')}"
        return Factor(symbol, float(self.tables["psi"][category][index]), self._clause("psi", category, f"psi{index}"))

    def _clause(self, table: str, *keys: str) -> str:
        entries = self.tables[table]
        unconfirmed = any(key in entries.get("unconfirmed", ()) for key in keys)
        return str(entries["clause"]) + (" (value not confirmed)" if unconfirmed else "")


@functools.cache
def code_names() -> Keywords:
    return Keywords(*sorted(file.name.removesuffix(".toml") for file in _FILES.iterdir()))


@functools.cache
def rule_set(name: str) -> RuleSet:
    data = tomllib.loads((_FILES / f"{name}.toml").read_text(encoding="utf-8"))
    tables = dict(rule_set(data["extends"]).tables) if "extends" in data else {}
    for key, table in data.items():
        if isinstance(table, dict):
            tables[key] = {**tables.get(key, {}), **table}
    return RuleSet(name, tables)
