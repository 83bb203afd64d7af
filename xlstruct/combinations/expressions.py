"""A rule set's combination expressions, written out for a given list of variable actions."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeAlias

from xlstruct.combinations.categories import Category
from xlstruct.combinations.rules import Factor, RuleSet
from xlstruct.core import BadInput, OutOfRange

Product: TypeAlias = tuple[Factor, ...]
"""The factors that multiply one load."""

_FIXED_LETTERS = {"temperature": "T", "wind": "W", "earthquake": "E", "earth pressure": "H", "fluid pressure": "F"}


@dataclass(frozen=True, slots=True)
class Expression:
    """One line of a code's table, such as 6.10b."""

    label: str
    clause: str
    unfavourable: Product
    favourable: Product
    accompanying: Sequence[Product | None]
    """For each variable load, its factors when it does not lead; None if it has no place in this expression."""
    leading: Sequence[Product] | None = None
    """For each variable load, its factors when it leads; None if nothing leads in this expression."""


def strength_expressions(
    rules: RuleSet, cc: int, categories: Sequence[Category | None], unknown_psi: float = 1
) -> list[Expression]:
    """The STR expressions. A load with no category takes `unknown_psi` for its ψ0."""
    table, K_FI = _consequence(rules, "STR", cc)
    layout, clause = rules.tables["STR"]["format"], rules.tables[table]["clause"]
    if layout == "fixed":
        return _fixed_expressions(rules, categories)
    sup, inf = (*K_FI, rules.factor(table, "gamma_G_sup")), (rules.factor(table, "gamma_G_inf"),)
    gamma_Q = (*K_FI, rules.factor(table, "gamma_Q"))
    accompanying = [(*gamma_Q, _psi0(rules, category, i, unknown_psi)) for i, category in enumerate(categories, 1)]
    leading = [gamma_Q] * len(categories)
    if layout == "6.10":
        return [Expression("6.10", clause, sup, inf, accompanying, leading)]
    has_xi = "xi" in rules.tables[table]
    reduced = (rules.factor(table, "xi"), *sup) if has_xi else (*K_FI, rules.factor(table, "xi_gamma_G_sup"))
    return [
        Expression("6.10a", clause, sup, inf, accompanying),
        Expression("6.10b", clause, reduced, inf, accompanying, leading),
    ]


def _consequence(rules: RuleSet, table: str, cc: int) -> tuple[str, Product]:
    """The table of factors for a consequence class, and what multiplies the unfavourable ones."""
    if cc == 2:
        return table, ()
    if f"{table} CC{cc}" in rules.tables:
        return f"{table} CC{cc}", ()
    if "K_FI" in rules.tables:
        return table, (rules.factor("K_FI", f"CC{cc}", "K_FI"),)
    raise OutOfRange(
        f"cc is {cc}, but {rules.name} has a confirmed rule only for class 2: use your own table of factors"
    )


def _psi0(rules: RuleSet, category: Category | None, number: int, unknown: float) -> Factor:
    if category is None:
        return Factor(f"psi0_{number}", unknown, "no category given; the result does not depend on it")
    if category.psi0 is not None:
        return Factor(f"psi0_{number}", category.psi0, "given")
    return rules.psi(0, str(category.name))


def _fixed_expressions(rules: RuleSet, categories: Sequence[Category | None]) -> list[Expression]:
    if any(category and category.name == "E" and category.bare_letter for category in categories):
        raise BadInput(f'category "E" is ambiguous in {rules.name}: write "storage" or "earthquake"')
    letters = [_FIXED_LETTERS.get(str(category and category.name), "Q") for category in categories]
    clause = rules.tables["STR"]["clause"]
    expressions = []
    for name, row in rules.tables["STR"].items():
        if isinstance(row, dict) and set(row) <= {"G", "Q", "F", *letters}:
            factors = {letter: (Factor(f"gamma_{letter}_{name}", value, clause),) for letter, value in row.items()}
            label = " + ".join(
                f"{value:.1f}{letter}" for letter, value in row.items() if letter != "F" or "F" in letters
            )
            expressions.append(Expression(label, clause, factors["G"], factors["G"], [factors.get(x) for x in letters]))
    return expressions
