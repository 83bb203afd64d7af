"""The numbers that weather services put where an observation is missing."""

from collections.abc import Collection, Iterable

from xlstruct.core import BadInput

_CODES = {-99, *(sign * nines for sign in (1, -1) for nines in (99.9, 99.99, 999, 999.9, 9999, 9999.9, 99999))}


def missing_codes(values: Iterable[float]) -> set[float]:
    """The values that are such codes, and lie far from all the others."""
    distinct = set(values)
    others = distinct - _CODES or {0.0}
    low, high = 2 * min(*others, 0), 2 * max(*others, 0)
    return {code for code in distinct & _CODES if not low <= code <= high}


def refuse_codes(name: str, codes: Collection[float]) -> None:
    if codes:
        raise BadInput(f"{name} holds {max(codes):g}, which looks like a code for a missing value: clear those cells")
