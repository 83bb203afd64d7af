"""Rewriting a stored formula into one that the engine computes as Excel would."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from xlstruct.book.address import Position, split_reference
from xlstruct.book.formula import Token, shift, tokenize
from xlstruct.book.sheet import Sheet, StoredCell
from xlstruct.book.workbook import Workbook
from xlstruct.core.function import Function
from xlstruct.core.registry import find

CALL = "XLSTRUCT.CALL"
"""Stands for every xlstruct call. Its first argument is the index of a `CallSite`."""
SKIPPED = "XLSTRUCT.SKIPPED"
"""Stands for a skipped argument, which the engine would pass as 0."""
FIT = "XLSTRUCT.FIT"
"""Cuts or pads an array to a height and a width, as an array formula's range does."""

_HOST_PREFIX = re.compile(r"^(?:_xll\.|_xludf\.)+", re.IGNORECASE)
_ADD_IN = re.compile(r"(?:^|[\\/\['])xlstruct\.xlam\]?'?!$|^\[[0-9]+\]!$", re.IGNORECASE)


@dataclass(frozen=True, slots=True)
class CallSite:
    sheet: Sheet
    position: Position
    function: Function


class Normaliser:
    """Normalises the formulas of one workbook, and lists the xlstruct calls in them."""

    def __init__(self, book: Workbook) -> None:
        self.book = book
        self.sites: list[CallSite] = []

    def formula(self, sheet: Sheet, position: Position, cell: StoredCell) -> str:
        tokens = list(self._inline_names(cell.formula or "", sheet.name, position, ()))
        text = "".join(self._mark_calls(tokens, sheet, position))
        if cell.spills:
            return text
        if cell.array:
            return f"{FIT}({text},{cell.array.height},{cell.array.width})"
        may_be_array = any(kind == "function" or ":" in word or word in "{#" for kind, word in tokens)
        return f"@({text})" if may_be_array else text  # a plain formula never spills

    def _inline_names(self, formula: str, sheet: str, position: Position, within: tuple[str, ...]) -> Iterator[Token]:
        """The engine drops names that are more than a plain reference, so each is replaced by what it stands for."""
        tokens = tokenize(formula)
        for index, token in enumerate(tokens):
            if token.kind == "sheet" and index + 1 < len(tokens) and self._defined(tokens, index + 1, sheet):
                continue
            definition = self._defined(tokens, index, sheet)
            if definition is None:
                yield token
            elif definition in within:
                yield Token("error", "#NAME?")
            else:
                moved = shift(definition, position[0] - 1, position[1] - 1)
                inner = list(self._inline_names(moved, sheet, position, (*within, definition)))
                plain = all(part.kind in ("sheet", "area") for part in inner)
                yield from inner if plain else (Token("mark", "("), *inner, Token("mark", ")"))

    def _defined(self, tokens: tuple[Token, ...], index: int, sheet: str) -> str | None:
        """The definition of the name at `index`, if a defined name stands there."""
        if tokens[index].kind != "name":
            return None
        if index and tokens[index - 1].kind == "sheet":
            sheet = split_reference(tokens[index - 1].text)[0] or ""
            if sheet != "[0]" and not self.book.sheet(sheet):
                return None
        defined = self.book.name(tokens[index].text, sheet)
        return defined.formula if defined else None

    def _mark_calls(self, tokens: list[Token], sheet: Sheet, position: Position) -> Iterator[str]:
        ours: list[bool] = []  # for each open bracket, whether it is an xlstruct call's
        for index, (kind, text) in enumerate(tokens):
            if kind == "sheet" and _called(tokens, index + 1):
                continue
            if function := _called(tokens, index):
                self.sites.append(CallSite(sheet, position, function))
                yield CALL
                continue
            yield " " if kind == "space" else text
            if text in ("(", "{"):
                ours.append(_called(tokens, index - 1) is not None)
            elif text in (")", "}") and ours:
                ours.pop()
            if text in ("(", ",") and ours and ours[-1]:
                following = next((word for kind, word in tokens[index + 1 : index + 3] if kind != "space"), "")
                if text == "(":
                    yield str(len(self.sites) - 1) + ("" if following == ")" else ",")
                if following == "," or (following, text) == (")", ","):
                    yield f"{SKIPPED}()"


def _called(tokens: list[Token], index: int) -> Function | None:
    """The xlstruct function whose name stands at `index`, bare or behind a prefix that an add-in leaves."""
    if not 0 <= index < len(tokens) or tokens[index].kind != "function":
        return None
    if index and tokens[index - 1].kind == "sheet" and not _ADD_IN.search(tokens[index - 1].text):
        return None
    return find(_HOST_PREFIX.sub("", tokens[index].text))
