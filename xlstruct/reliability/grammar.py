"""The grammar of a limit state. The text is only ever read here; it is never run as code.

comparison = sum [("<" | "<=" | ">" | ">=" | "=" | "<>") sum]
sum        = product {("+" | "-") product}
product    = signed {("*" | "/") signed}
signed     = signs atom | atom ["^" [signs] atom]
atom       = (number | name | function "(" [comparison {("," | ";") comparison}] ")" | "(" comparison ")") ["%"]
"""

import difflib
import math
import re
from collections.abc import Collection, Sequence
from typing import NamedTuple

from xlstruct.core import BadInput, OutOfRange
from xlstruct.core.cells import show
from xlstruct.reliability.expression import Expression, Node

MAX_LENGTH, MAX_NESTING, MAX_SWITCHES = 4_000, 40, 100
NAME = re.compile(r"[^\W\d]\w*")

_TOKEN = re.compile(
    r"(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<name>{NAME.pattern})|(?P<sign><=|>=|<>|\*\*|[-+*/^%()<>=,;])|(?P<other>\S)"
)
_PASTED = str.maketrans("−–×·", "--**")
_COMPARISONS = {
    # The pick, and whether it is true on its lower side. So a <= b and a > b are two sides of one switch.
    **{"<": ("pick <", True), "<=": ("pick <=", True), "=": ("pick <=", True)},
    **{">=": ("pick <", False), ">": ("pick <=", False), "<>": ("pick <=", False)},
}
_ARGUMENTS = {
    **dict.fromkeys(("SQRT", "EXP", "LN", "LOG10", "ABS", "SIN", "COS", "TAN"), 1),
    **{"MIN": None, "MAX": None, "IF": 3, "PI": 0},
}


class _Token(NamedTuple):
    kind: str
    text: str
    position: int


def parse(text: str, names: Sequence[str], random: Collection[int]) -> Expression:
    """The limit state `text` in the variables `names`, of which those at the positions `random` are not constant."""
    if len(text) > MAX_LENGTH:
        raise OutOfRange(f"g has {len(text):,} characters, but the limit is {MAX_LENGTH:,}")
    expression = _Parser(text.translate(_PASTED), names, random).whole()
    if len(expression.tests) > MAX_SWITCHES:
        raise OutOfRange(
            f"g has {len(expression.tests)} branches (MIN, MAX, ABS, comparisons), but the limit is {MAX_SWITCHES}"
        )
    return expression


def _needed(nodes: list[Node], result: int) -> tuple[Node, ...]:
    """Only the nodes that the result depends on: an IF takes over its comparison's test, and leaves the rest."""
    needed = {result}
    for index in range(result, -1, -1):
        if index in needed:
            needed.update(nodes[index].inputs)
    moved = {old: new for new, old in enumerate(sorted(needed))}
    return tuple(nodes[old]._replace(inputs=tuple(moved[i] for i in nodes[old].inputs)) for old in moved)


class _Parser:
    """Each rule reads its tokens, adds its nodes, and returns the index of the one that holds its value."""

    def __init__(self, text: str, names: Sequence[str], random: Collection[int]) -> None:
        tokens = [_Token(found.lastgroup or "", found[0], found.start() + 1) for found in _TOKEN.finditer(text)]
        self._tokens = [_Token("end", "", len(text) + 1), *reversed(tokens)]
        self._names, self._random = {name: position for position, name in enumerate(names)}, random
        self._nodes: list[Node] = []
        self._indices: dict[Node, int] = {}
        self._conditions: set[int] = set()
        self._depth = 0
        self._separator = ""

    def whole(self) -> Expression:
        result = self._sum()
        if self._next.text in _COMPARISONS:
            raise self._error("g must be a margin such as R - E, which fails below zero; it cannot be a comparison")
        if self._next.kind != "end":
            raise self._unexpected("an operator")
        return Expression(_needed(self._nodes, result))

    @property
    def _next(self) -> _Token:
        return self._tokens[-1]

    def _take(self, *texts: str) -> str:
        return self._tokens.pop().text if self._next.text in texts else ""

    def _error(self, problem: str, token: _Token | None = None) -> BadInput:
        return BadInput(f"at position {(token or self._next).position} of g, {problem}")

    def _unexpected(self, wanted: str) -> BadInput:
        found = "the text ends" if self._next.kind == "end" else f"there is {show(self._next.text)}"
        hint = {",": "; decimals take a point", "**": "; powers take ^"}.get(self._next.text, "")
        return self._error(f"{found} where {wanted} is expected{hint}")

    def _add(self, node: Node) -> int:
        """A part that is written twice is computed once, and so is one switch."""
        index = self._indices.setdefault(node, len(self._nodes))
        if index == len(self._nodes):
            self._nodes.append(node)
        return index

    def _apply(self, operation: str, *inputs: int) -> int:
        return self._add(Node(operation, inputs, any(self._nodes[i].random for i in inputs)))

    def _number(self, value: float) -> int:
        return self._add(Node("number", (), False, value))

    def _comparison(self) -> int:
        left, token = self._sum(), self._next
        sign = self._take(*_COMPARISONS)
        if not sign:
            return left
        right = self._sum()
        test = self._apply("-", left, right)
        if sign in ("=", "<>"):
            if self._nodes[test].random:
                raise self._error(f"{sign} compares random values, which are never equal; use < or >", token)
            test = self._absolute(test)
        operation, true_below = _COMPARISONS[sign]
        condition = self._apply(operation, test, self._number(float(true_below)), self._number(float(not true_below)))
        self._conditions.add(condition)
        return condition

    def _sum(self) -> int:
        value = self._product()
        while sign := self._take("+", "-"):
            value = self._apply(sign, value, self._product())
        return value

    def _product(self) -> int:
        value = self._signed()
        while sign := self._take("*", "/"):
            value = self._apply(sign, value, self._signed())
        return value

    def _signed(self, exponent: bool = False) -> int:
        first, minuses = self._next, 0
        while sign := self._take("+", "-"):
            minuses += sign == "-"
        value = self._atom()
        if self._next.text == "^":
            if exponent:
                raise self._error("a^b^c means one thing in Excel and another on paper; write (a^b)^c or a^(b^c)")
            if minuses:
                raise self._error("-x^2 means one thing in Excel and another on paper; write -(x^2) or (-x)^2", first)
            self._take("^")
            return self._apply("^", value, self._signed(exponent=True))
        return self._apply("negate", value) if minuses % 2 else value

    def _atom(self) -> int:
        token = self._next
        if token.text == "(":
            (value,) = self._bracketed(several=False)
        elif token.kind == "number":
            if math.isinf(number := float(self._tokens.pop().text)):
                raise self._error("the number is too large", token)
            value = self._number(number)
        elif token.kind == "name":
            self._tokens.pop()
            value = self._function(token) if self._next.text == "(" else self._variable(token)
        else:
            raise self._unexpected("a number, a name or a bracket")
        return self._apply("/", value, self._number(100)) if self._take("%") else value

    def _bracketed(self, several: bool) -> list[int]:
        self._depth += 1
        if self._depth > MAX_NESTING:
            raise OutOfRange(f"at position {self._next.position} of g, brackets nest past the limit of {MAX_NESTING}")
        self._take("(")
        values = [] if several and self._next.text == ")" else [self._comparison()]
        while several and self._take_separator():
            values.append(self._comparison())
        if not self._take(")"):
            raise self._unexpected("an operator or a closing bracket")
        self._depth -= 1
        return values

    def _take_separator(self) -> bool:
        """With decimal commas, MIN(1,5; x) would otherwise pass as three arguments."""
        token = self._next
        if token.text not in (",", ";"):
            return False
        if self._separator not in ("", token.text):
            raise self._error('both "," and ";" separate arguments; use one of them, and a point for decimals')
        self._separator = self._take(token.text)
        return True

    def _variable(self, token: _Token) -> int:
        position = self._names.get(token.text)
        if position is not None:
            return self._add(Node("variable", (), position in self._random, position))
        close = [name for name in self._names if name.casefold() == token.text.casefold()]
        close = close or difflib.get_close_matches(token.text[:60], self._names, n=1)
        hint = f"; names are case-sensitive, and the nearest is {show(close[0])}" if close else ""
        if token.text.upper() in _ARGUMENTS and not close:
            hint = f"; the function is written {token.text.upper()}()"
        raise self._error(f"the name {show(token.text)} is not among the variables{hint}", token)

    def _function(self, token: _Token) -> int:
        name = token.text.upper()
        if name not in _ARGUMENTS:
            hint = "write * before the bracket" if token.text in self._names else f"there are {', '.join(_ARGUMENTS)}"
            raise self._error(f"{show(token.text)} is not a function; {hint}", token)
        values, wanted = self._bracketed(several=True), _ARGUMENTS[name]
        if len(values) != wanted and not (wanted is None and values):
            needs = "at least 1" if wanted is None else wanted
            raise self._error(f"{name} has {len(values)} arguments, but takes {needs}", token)
        if name == "PI":
            return self._number(math.pi)
        if name == "ABS":
            return self._absolute(values[0])
        if name == "IF":
            if values[0] not in self._conditions:
                raise self._error("IF needs a comparison as its first argument", token)
            operation, (test, below, _), _, _ = self._nodes[values[0]]
            return self._apply(operation, test, *(values[1:] if self._nodes[below].value else values[:0:-1]))
        return self._apply(name, values[0]) if wanted else self._extreme(name, values)

    def _absolute(self, value: int) -> int:
        return self._apply("pick <", value, self._apply("negate", value), value)

    def _extreme(self, name: str, values: list[int]) -> int:
        kept = values[0]
        for value in values[1:]:
            test = self._apply("-", *((value, kept) if name == "MIN" else (kept, value)))
            kept = self._apply("pick <", test, value, kept)
        return kept
