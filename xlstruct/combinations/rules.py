"""Rule sets: the factors of one code or national annex, each read from a file in `codes/`."""

import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from importlib import resources
from typing import Any

from xlstruct.core import BadInput, Keywords
from xlstruct.core.data import NOT_CONFIRMED, data_toml

UNDEFINED = "none"
"""Stands for a value that a code does not give."""
OWN_TABLE = "give it in your own table, made from CODE_FACTORS"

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
    format: str
    """Which expressions give the design values for strength: "6.10", "6.10ab", "6.10ab G alone" or "fixed"."""
    factors: Mapping[str, Factor]
    """By item, as `CODE_FACTORS` lists them: "STR gamma_Q", "K_FI CC3", "psi0 snow"."""

    def factor(self, item: str, symbol: str = "") -> Factor:
        if item not in self.factors:
            raise BadInput(f'{self.name} has no value for "{item}": {OWN_TABLE}')
        return replace(self.factors[item], symbol=symbol) if symbol else self.factors[item]

    def psi(self, index: int, category: str) -> Factor:
        if category == "earthquake":
            raise BadInput(f'{self.name} has no ψ factors for "earthquake": use SEISMIC_COMBINE')
        if f"psi{index} {category}" not in self.factors:
            raise BadInput(f'{self.name} has no ψ{index} for the category "{category}"')
        return self.factor(f"psi{index} {category}", f"psi{index}_{category.replace(' ', '_')}")


@functools.cache
def code_names() -> Keywords:
    return Keywords(*sorted(file.name.removesuffix(".toml") for file in _FILES.iterdir()))


def rule_set(code: str | RuleSet) -> RuleSet:
    """The rules that a `code` argument stands for: a built-in set by its name, or the user's own."""
    return code if isinstance(code, RuleSet) else _built_in(code)


def item_factor(item: str, value: float, clause: str) -> Factor:
    return Factor(item.split()[-1], value, clause)


@functools.cache
def _built_in(name: str) -> RuleSet:
    data = data_toml(__package__, f"codes/{name}.toml")
    factors = dict(_built_in(data["extends"]).factors) if "extends" in data else {}
    for heading, table in data.items():
        if isinstance(table, dict):
            factors.update(_factors(heading.partition(":")[0], table))
    return RuleSet(name, data["format"], factors)


def _factors(heading: str, table: Mapping[str, Any]) -> Iterator[tuple[str, Factor]]:
    unconfirmed = set(table.get("unconfirmed", ()))
    for key, entry in table.items():
        if key in ("clause", "unconfirmed"):
            continue
        values = {f"psi{i}": psi for i, psi in enumerate(entry)} if isinstance(entry, list) else {heading: entry}
        for prefix, value in values.items():
            if value != UNDEFINED:
                clause = table["clause"] + (NOT_CONFIRMED if unconfirmed & {key, prefix, "all"} else "")
                yield f"{prefix} {key}", item_factor(f"{prefix} {key}", float(value), clause)
