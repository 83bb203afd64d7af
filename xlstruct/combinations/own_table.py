"""A rule set as the table that users store in their workbooks: writing it, and reading it back.

Every Eurocode-like rule set has the same rows, so that any missing row is known to be missing. Tables of every version
ever written must stay readable.
"""

import functools
from collections.abc import Sequence

from xlstruct.combinations.categories import PSI_ROWS
from xlstruct.combinations.rules import UNDEFINED, Factor, RuleSet, item_factor, rule_set
from xlstruct.core import BadInput, Cell, Grid, Keywords, OutOfRange, Table
from xlstruct.core.arguments import read_number
from xlstruct.core.cells import show
from xlstruct.core.data import NOT_CONFIRMED
from xlstruct.core.errors import XlstructError
from xlstruct.core.keywords import keyword_key

_VERSION = 1
_HEADER = ("Item", "Value", "Source")
_LARGEST_FACTOR = 5
_FORMATS = Keywords("6.10", "6.10ab", "6.10ab G alone", "fixed", aliases={"6.1": "6.10"})  # a cell makes 6.10 a number
_GAMMAS = ("gamma_G_sup", "gamma_G_inf", "gamma_Q", "gamma_Q_traffic")
_EUROCODE_ITEMS = (
    *(f"STR {key}" for key in (*_GAMMAS, "xi", "xi_gamma_G_sup")),
    *(f"{table} {key}" for table in ("EQU", "GEO") for key in _GAMMAS),
    *("K_FI CC1", "K_FI CC3"),
    *(f"STR CC{cc} {key}" for cc in (1, 3) for key in (*_GAMMAS, "xi_gamma_G_sup")),
    *(f"psi{index} {category}" for category in PSI_ROWS for index in range(3)),
)


def write_table(rules: RuleSet) -> Table:
    formats = "factors of fixed combinations" if rules.format == "fixed" else '"6.10", "6.10ab" or "6.10ab G alone"'
    rows: list[Sequence[Cell]] = [
        _HEADER,
        ("table version", _VERSION, "leave as it is"),
        ("name", rules.name, "any text"),
        ("format", rules.format, formats),
    ]
    for item in _items(rules.format):
        factor = rules.factors.get(item)
        rows.append((item, factor.value, factor.clause) if factor else (item, UNDEFINED, "not given"))
    return rows


def read_table(grid: Grid) -> RuleSet:
    # TRUE equals 1, so it is spelt out before it can meet a cached table that holds 1.
    return _read(tuple(tuple(show(c) if isinstance(c, bool) else c for c in row[:3]) for row in grid))


def _items(layout: str) -> Sequence[str]:
    return tuple(rule_set("TS500").factors) if layout == "fixed" else _EUROCODE_ITEMS


@functools.lru_cache(maxsize=16)
def _read(grid: tuple[tuple[Cell, ...], ...]) -> RuleSet:
    try:
        rows = _rows_by_item(grid)
        layout = _FORMATS(rows["format"][1])
        name = str(rows["name"][1] or "").strip()
        factors = {item: factor for item in _items(layout) if (factor := _factor(item, rows[item], layout))}
        rules = RuleSet(f"your table ({name})" if name else "your table", layout, factors)
        if layout != "fixed":
            _check_consistency(rules)
    except XlstructError as error:
        raise type(error)(f"in the table given as code, {error.reason}") from None
    return rules


def _rows_by_item(grid: Sequence[Sequence[Cell]]) -> dict[str, Sequence[Cell]]:
    rows = [row for row in grid if row[0] is not None or row[1] is not None]
    if rows and keyword_key(str(rows[0][0])) == keyword_key(_HEADER[0]):
        del rows[0]
    settings = {keyword_key(str(row[0])): row[1] for row in rows}
    if (version := settings.get("tableversion", _VERSION)) not in (_VERSION, str(_VERSION)):
        raise BadInput(f'"table version" is {show(version)}, but this xlstruct reads only version {_VERSION}')
    fixed = _FORMATS.find(settings["format"]) == "fixed" if "format" in settings else "gravityg" in settings
    if "format" in settings and not _FORMATS.find(settings["format"]):
        raise BadInput(f'"format" is {show(settings["format"])}, but must be one of {", ".join(map(show, _FORMATS))}')
    expected = Keywords("table version", "name", "format", *_items("fixed" if fixed else ""))
    found: dict[str, Sequence[Cell]] = {}
    unknown = []
    for row in rows:
        if (item := expected.find(row[0])) is None:
            unknown.append(row[0])
        elif found.setdefault(item, row) is not row:
            raise BadInput(f'the row "{item}" stands twice')
    missing = [item for item in expected if item not in found]
    faults = [f"{_some(names)} {fault}" for names, fault in ((unknown, "unknown"), (missing, "missing")) if names]
    if faults:
        raise BadInput(", and ".join(faults))
    return found


def _some(names: Sequence[Cell]) -> str:
    if len(names) == 1:
        return f"the row {show(names[0])} is"
    more = f" and {len(names) - 3} more" if len(names) > 3 else ""
    return f"the rows {', '.join(map(show, names[:3]))}{more} are"


def _factor(item: str, row: Sequence[Cell], layout: str) -> Factor | None:
    cell = row[1]
    if layout != "fixed" and isinstance(cell, str) and keyword_key(cell) == UNDEFINED:
        return None
    try:
        value = read_number(cell)
    except BadInput:
        hint = "" if layout == "fixed" else f', or "{UNDEFINED}"'
        raise BadInput(f'"{item}" is {show(cell)}, but must be a number{hint}') from None
    largest = 1 if item.startswith("psi") or item == "STR xi" else _LARGEST_FACTOR
    may_be_zero = item.startswith("psi") or layout == "fixed"
    if not 0 <= value <= largest or (value == 0 and not may_be_zero):
        lowest = "at least 0" if may_be_zero else "more than 0"
        raise OutOfRange(f'"{item}" is {value:g}, but must be {lowest} and at most {largest}')
    doubt = NOT_CONFIRMED if "not confirmed" in str(row[2:]) else ""
    return item_factor(item, value, f"your own table{doubt}")


def _check_consistency(rules: RuleSet) -> None:
    """Refuse a value that would be ignored, or that contradicts another."""
    given = rules.factors
    reductions = [item for item in given if item.split()[-1].startswith("xi")]
    if rules.format == "6.10" and reductions:
        raise BadInput(f'"{reductions[0]}" is given, but the format "6.10" has no ξ: set "format" to "6.10ab"')
    if rules.format != "6.10" and ("STR xi" in given) == ("STR xi_gamma_G_sup" in given):
        raise BadInput(f'the format "{rules.format}" needs one of "STR xi" and "STR xi_gamma_G_sup", but not both')
    for category in PSI_ROWS:
        psi1, psi2 = given.get(f"psi1 {category}"), given.get(f"psi2 {category}")
        if psi1 and psi2 and psi2.value > psi1.value:
            raise OutOfRange(f'"psi2 {category}" is {psi2.value:g}, which is more than "psi1 {category}"')
