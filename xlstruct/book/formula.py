"""Formulas as tokens, so that rewriting one never touches its text or its sheet names."""

import functools
import re
from typing import NamedTuple

from xlstruct.book.address import MAX_COLUMN, MAX_ROW, column_letters, column_number

_COLUMN = r"\$?(?:[A-Za-z]{1,2}|[A-Wa-w][A-Za-z]{2}|[Xx][A-Ea-e][A-Za-z]|[Xx][Ff][A-Da-d])"
_ROW = r"\$?[0-9]{1,7}"
_WORD = r"(?:[^\W\d]|\\)[\w.\\?]*"
_TOKEN = re.compile(
    rf"""(?P<text>"(?:[^"]|"")*")
    |(?P<error>\#(?:REF!|NULL!|DIV/0!|VALUE!|NAME\?|NUM!|N/A|SPILL!|CALC!|GETTING_DATA))
    |(?P<sheet>(?:'(?:[^']|'')+'|\[[^\[\]]+\][\w.]*|(?!{_COLUMN}{_ROW}:)[\w.]+:[\w.]+|[\w.]+)!)
    |(?P<function>{_WORD}(?=\())
    |(?P<area>(?:{_COLUMN}{_ROW}(?::{_COLUMN}{_ROW})?|{_COLUMN}:{_COLUMN}|{_ROW}:{_ROW})(?![\w.(\[]))
    |(?P<table>(?:{_WORD})?\[(?:'.|[^\[\]']|\[(?:'.|[^\[\]'])*\])*\])
    |(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][+-]?[0-9]+)?)
    |(?P<name>{_WORD})
    |(?P<space>\s+)
    |(?P<mark><=|>=|<>|.)""",
    re.VERBOSE | re.DOTALL,
)
_PART = re.compile(r"(\$?)([A-Za-z]+|[0-9]+)")


class Token(NamedTuple):
    kind: str
    """text, error, sheet (with its "!"), function, area, table, number, name, space or mark."""
    text: str


@functools.lru_cache(maxsize=1024)
def tokenize(formula: str) -> tuple[Token, ...]:
    """Tokens whose texts, joined, are the formula."""
    return tuple(Token(str(match.lastgroup), match[0]) for match in _TOKEN.finditer(formula))


def shift(formula: str, rows: int, columns: int) -> str:
    """The formula as it reads when copied down and to the right. References wrap round the sheet's edges."""

    def move(part: re.Match[str]) -> str:
        if part[1]:
            return part[0]
        if part[2].isdigit():
            return str((int(part[2]) + rows - 1) % MAX_ROW + 1)
        return column_letters((column_number(part[2]) + columns - 1) % MAX_COLUMN + 1)

    return "".join(_PART.sub(move, text) if kind == "area" else text for kind, text in tokenize(formula))
