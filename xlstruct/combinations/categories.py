"""The categories of variable actions."""

from dataclasses import dataclass

from xlstruct.core import Cell, Keywords, OutOfRange
from xlstruct.core.arguments import read_number
from xlstruct.core.keywords import keyword_key
from xlstruct.core.numbers import looks_like_number

_NAMES = Keywords(
    *"ABCDEFGH",
    *("snow", "snow high", "wind", "temperature", "C escape", "earthquake", "earth pressure", "fluid pressure"),
    aliases={
        **{f"category {letter}": letter for letter in "ABCDEFGH"},
        **{"domestic": "A", "residential": "A", "office": "B", "offices": "B", "congregation": "C", "assembly": "C"},
        **{"shopping": "D", "storage": "E", "roof": "H", "roofs": "H", "thermal": "temperature"},
    },
)


@dataclass(frozen=True, slots=True)
class Category:
    """A row of the ψ tables, or a ψ0 that the user gave as a number."""

    name: str | None = None
    psi0: float | None = None
    bare_letter: bool = False
    """Typed as one letter, which some contexts could read as another load: E for earthquake, G for permanent."""


def read_category(cell: Cell) -> Category:
    if isinstance(cell, str) and not looks_like_number(cell):
        return Category(_NAMES(cell), bare_letter=len(keyword_key(cell)) == 1)
    psi0 = read_number(cell)
    if not 0 <= psi0 <= 1:
        raise OutOfRange(f"a number is ψ0, so it must be from 0 to 1, not {psi0:g}")
    return Category(psi0=psi0)
