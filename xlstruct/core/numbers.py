"""Numbers typed as text."""

import re
import unicodedata

from xlstruct.core.cells import show
from xlstruct.core.errors import BadInput

_NUMBER = re.compile(r"([+-]?) ?([.,]?[0-9](?:[0-9.,' ]*[0-9])?[.,]?)([eE][+-]?[0-9]+)? *(.*)", re.DOTALL)
_SIGNS = str.maketrans({"−": "-", "–": "-", "’": "'", "º": "°", "\xa0": " ", "\u202f": " ", "\u2009": " "})
_GROUPED = re.compile(r"[1-9][0-9]{0,2}([.,' ])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,]([0-9]+))?")
_SAME_UNITS = {
    "n/mm2": "mpa",
    "kpa": "kn/m2",
    "deg": "°",
    "degree": "°",
    "degrees": "°",
    "year": "years",
    "yr": "years",
}


def parse_number(text: str, unit: str = "") -> float:
    """The number in `text`, which may end with `unit`, or with % where there is no unit."""
    match = _NUMBER.fullmatch(text.translate(_SIGNS).strip()) if len(text) <= 100 else None
    if not match:
        raise BadInput(f"{show(text)} is not a number")
    sign, digits, exponent, suffix = match.groups()
    number = float(sign + _plain_digits(digits, text) + (exponent or ""))
    if not suffix or (unit and _unit_key(suffix) == _unit_key(unit)):
        return number
    if suffix == "%" and not unit:
        return number / 100
    raise BadInput(f"{show(text)} must be " + (f"a number in {unit}" if unit else "a plain number, without a unit"))


def looks_like_number(text: str) -> bool:
    """Whether `text` starts as a number does, whatever follows."""
    return bool(re.match(r"[+-]? ?[.,]?[0-9]", text.translate(_SIGNS).strip()))


def _plain_digits(digits: str, text: str) -> str:
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", digits):
        thousands, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise BadInput(f"{show(text)} could be {thousands} or {decimal}: enter it as a number")
    if re.fullmatch(r"[0-9]*[.,]?[0-9]*", digits):
        return digits.replace(",", ".")
    if grouped := _GROUPED.fullmatch(digits):
        return digits.replace(grouped[1], "").replace(",", ".")
    raise BadInput(f"{show(text)} is not a number")


def _unit_key(unit: str) -> str:
    key = re.sub(r"[\s^·⋅*.]", "", unicodedata.normalize("NFKC", unit)).lower()
    return _SAME_UNITS.get(key, key)
