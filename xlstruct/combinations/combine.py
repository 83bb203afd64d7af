"""The worksheet functions that combine load effects at one place."""

from collections.abc import Sequence
from typing import Annotated

from xlstruct.combinations.categories import Category, read_category
from xlstruct.combinations.expressions import strength_expressions
from xlstruct.combinations.governing import governing_value
from xlstruct.combinations.rules import code_names, rule_set
from xlstruct.combinations.search import Effects
from xlstruct.core import Arg, Keywords, worksheet_function

MAX_LOADS = 1000

Permanent = Annotated[Sequence[float], Arg("Permanent load effects, signed: one for each source", max_size=MAX_LOADS)]
Variable = Annotated[Sequence[float], Arg("Variable load effects, signed, in the unit of G", max_size=MAX_LOADS)]
Categories = Annotated[
    Sequence[Category | None] | None,
    Arg(
        'For each Q, or one for all: "A" to "H", "snow", "snow high", "wind", "temperature", or ψ0 as a number',
        read=read_category,
        parallel_to="Q",
        one_for_all=True,
        blank=None,
    ),
]
Code = Annotated[str, Arg("Rule set: " + ", ".join(code_names()), read=code_names())]
ConsequenceClass = Annotated[int, Arg("Consequence class: 1, 2 or 3", ge=1, le=3)]
Extreme = Annotated[
    str | None,
    Arg(
        '"max", "min" or "abs". Left out, it is "abs", but an effect that reverses is refused',
        read=Keywords("max", "min", "abs", aliases={"maximum": "max", "minimum": "min", "absolute": "abs"}),
    ),
]
Exclusive = Annotated[
    Sequence[str | None] | None,
    Arg("For each Q, a label: loads that share one never act together", parallel_to="Q", blank=None),
]


@worksheet_function(
    "ULS_COMBINE", clause="EN 1990 6.4.3.2", example='ULS_COMBINE(1, {5,3}, {"H","snow"}, "NO")', max_calls=1000
)
def uls_combine(
    G: Permanent,
    Q: Variable,
    category: Categories = None,
    code: Code = "EN",
    cc: ConsequenceClass = 2,
    extreme: Extreme = None,
    exclusive: Exclusive = None,
) -> float:
    """Governing design value of a load effect for strength (STR), over all the code's combinations.

    Each entry of G takes its upper or lower factor by itself. A variable load that helps is left out, and each variable
    action leads in turn; entries with the same named category lead together. The category may be left out only where
    no ψ changes the result. The working lists every candidate.
    """
    categories = category or [None] * len(Q)
    groups = [label.casefold() if label else None for label in exclusive or [None] * len(Q)]
    rules = rule_set(code)
    return governing_value(
        Effects(G, Q, categories, groups), lambda psi: strength_expressions(rules, cc, categories, psi), extreme
    )
