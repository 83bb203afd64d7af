"""Reading a function's example, which is a call with literal arguments."""

import re

from xlstruct.core.cells import Cell, Grid, Value
from xlstruct.core.function import Function

_TOKEN = re.compile(r'"(?:[^"]|"")*"|[{},;]|[^\s{},;"]+')


def example_arguments(function: Function) -> list[Value]:
    """The example's arguments: numbers, text, truth values, array constants as grids, and None where one is skipped."""
    call = re.fullmatch(rf"{function.name}\((.*)\)", function.example, re.DOTALL)
    if not call:
        raise ValueError(f"the example of {function.name} is not a call of it")
    tokens = _TOKEN.findall(call[1])
    arguments: list[Value] = [None] if tokens else []
    array: Grid | None = None
    for token in tokens:
        if token == "{":
            arguments[-1] = array = [[]]
        elif token == "}":
            array = None
        elif array is None and token == ",":
            arguments.append(None)
        elif array is None:
            arguments[-1] = _literal(token)
        elif token == ";":
            array.append([])
        elif token != ",":
            array[-1].append(_literal(token))
    return arguments


def _literal(token: str) -> Cell:
    if token.startswith('"'):
        return token[1:-1].replace('""', '"')
    return token == "TRUE" if token in ("TRUE", "FALSE") else float(token)
