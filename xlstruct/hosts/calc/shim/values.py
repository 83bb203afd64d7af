"""Calc's values as they go to the worker, and back. In JSON, an error is {"error": code}."""

import decimal
import math
import re
import struct
from collections.abc import Callable
from typing import Any

_ERROR_NUMBERS = {
    "#NUM!": 503,
    "#VALUE!": 519,
    "#NULL!": 521,
    "#REF!": 524,
    "#NAME?": 525,
    "#DIV/0!": 532,
    "#N/A": 32767,
}
_ERROR_CODES = {number: code for code, number in _ERROR_NUMBERS.items()}
_NAN = 0x7FF8_0000_0000_0000
"""Calc's errors are NaNs that carry the error's number in their low bits."""

_NUMERAL = re.compile(r"-?(?:0|[1-9][0-9]*)(?:[.,٫][0-9]*[1-9])?(?:E[+-][0-9]+)?")
_THOUSANDS_OR_DECIMALS = re.compile(r"-?[1-9][0-9]{0,2},[0-9]{3}")
_FIFTEEN_DIGITS = decimal.Context(prec=15, rounding=decimal.ROUND_HALF_UP)


def from_text(rows: tuple[tuple[str, ...], ...], has_decimal_comma: Callable[[], bool]) -> list[list[Any]]:
    """An argument that Calc gave as text. What Calc could have written for a number is one again."""

    def cell(text: str) -> Any:
        if _NUMERAL.fullmatch(text) and (not _THOUSANDS_OR_DECIMALS.fullmatch(text) or has_decimal_comma()):
            return float(text.replace(",", ".").replace("٫", "."))
        return {"error": text} if text in _ERROR_NUMBERS else text

    return [[cell(text) for text in row] for row in rows]


def from_any(value: Any) -> Any:
    """An argument that Calc gave as it is.

    Numbers are rounded as Calc rounds those that it gives as text. Otherwise a load at the very end of a span of 10/3 m
    would lie beyond it.
    """
    if isinstance(value, tuple):
        return [from_any(item) for item in value]
    if not isinstance(value, float):
        return value
    if math.isnan(value):
        return {"error": _ERROR_CODES.get(struct.unpack("<Q", struct.pack("<d", value))[0] & 0xFFFF, "#VALUE!")}
    return float(_FIFTEEN_DIGITS.create_decimal(repr(value)))


def to_calc(cell: Any) -> float | str:
    if isinstance(cell, dict):
        number = _ERROR_NUMBERS.get(cell["error"], _ERROR_NUMBERS["#VALUE!"])
        cell = struct.unpack("<d", struct.pack("<Q", _NAN | number))[0]
    return cell if isinstance(cell, str) else float(cell)
