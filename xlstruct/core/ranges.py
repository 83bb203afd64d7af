"""Reading a range as a list, a table or a grid."""

import re
from dataclasses import replace
from typing import Any

from xlstruct.core.arguments import Parameter
from xlstruct.core.cells import Cell, Grid, Value, as_grid
from xlstruct.core.errors import BadInput, CellError, OutOfRange, XlstructError
from xlstruct.core.keywords import keyword_key
from xlstruct.core.numbers import looks_like_number


def read_range(parameter: Parameter, value: Value, main: Value = None) -> Any:
    """A list, table or grid argument. `main` is what was given for the list that it is parallel to."""
    grid = as_grid(value)
    if all(cell is None for row in grid for cell in row):
        return parameter.read(None)
    if parameter.shape == "table":
        return _read_table(parameter, grid)
    if parameter.shape == "grid":
        return checked_grid(parameter, grid)
    cells = read_line(parameter.name, grid)
    if parameter.arg.parallel_to:
        return _read_parallel(parameter, cells, read_line(parameter.arg.parallel_to, as_grid(main)))
    filled = _filled(cells)
    _check_size(parameter, len(filled), "entries")
    return tuple(parameter.read(cells[i], _entry(i, cells)) for i in filled)


def checked_grid(parameter: Parameter, grid: Grid) -> Grid:
    """The grid, once it is known to be within the size limit and to hold no error."""
    filled = 0
    for number, row in enumerate(grid, 1):
        filled += row.count(None) < len(row)
        for cell in row:
            if type(cell) is CellError:
                parameter.read(cell, f" (row {number})")
    _check_size(parameter, filled, "rows")
    return grid


def read_line(name: str, grid: Grid) -> list[Cell]:
    if len(grid) == 1:
        return grid[0]
    if len(grid[0]) == 1:
        return [row[0] for row in grid]
    raise BadInput(f"{name} must be one row or one column, not {len(grid)} rows by {len(grid[0])} columns")


def _filled(cells: list[Cell]) -> list[int]:
    return [i for i, cell in enumerate(cells) if cell is not None]


def _entry(index: int, cells: list[Cell]) -> str:
    return f" (entry {index + 1})" if len(cells) > 1 else ""


def _check_size(parameter: Parameter, size: int, things: str) -> None:
    if size > parameter.arg.max_size:
        raise OutOfRange(f"{parameter.name} has {size:,} {things}, but the limit is {parameter.arg.max_size:,}")


def _read_parallel(parameter: Parameter, cells: list[Cell], main: list[Cell]) -> tuple[Any, ...]:
    arg = parameter.arg
    positions = _filled(main)
    if arg.one_more and positions:
        positions.append(positions[-1] + 1)
    if len(cells) == 1 and (arg.one_for_all or isinstance(cells[0], CellError)):
        return (parameter.read(cells[0]),) * len(positions)
    length = len(main) + arg.one_more
    if (positions and len(cells) <= positions[-1]) or _filled(cells[length:]):
        rule = f"one more than {arg.parallel_to}" if arg.one_more else f"one for each entry of {arg.parallel_to}"
        raise BadInput(f"{parameter.name} needs {length} entries ({rule}), but has {len(cells)}")
    entry = replace(parameter, default=arg.blank)
    return tuple(entry.read(cells[i], _entry(i, cells)) for i in positions)


def _read_table(parameter: Parameter, grid: Grid) -> tuple[Any, ...]:
    rows = [(number, row) for number, row in enumerate(grid, 1) if row.count(None) < len(row)]
    columns = parameter.columns
    order = list(range(len(columns)))
    if _is_header(columns, rows[0][1]):
        order = _column_order(parameter, rows.pop(0)[1])
    if not rows:
        return parameter.read(None)  # type: ignore[no-any-return]
    _check_size(parameter, len(rows), "rows")
    width = len(grid[0])
    unused = [i for i in range(width) if i not in order]
    table = []
    for number, row in rows:
        where = f" in row {number} of {parameter.name}"
        if any(row[i] is not None for i in unused):
            names = ", ".join(column.name for column in columns)
            raise BadInput(f"there are too many columns{where}; its columns are {names}")
        cells = (row[i] if i < width else None for i in order)
        table.append(parameter.type(*(column.read(cell, where) for column, cell in zip(columns, cells, strict=True))))
    return tuple(table)


def _named_column(columns: tuple[Parameter, ...], heading: Cell, position: int = -1) -> int | None:
    """The column that a heading such as "Value [kN]" names; of several, the one at the heading's own position."""
    if not isinstance(heading, str):
        return None
    key = keyword_key(re.sub(r"[\[(].*", "", heading))
    named = [i for i, column in enumerate(columns) if key in map(keyword_key, (column.name, *column.arg.aliases))]
    return position if position in named else next(iter(named), None)


def _is_header(columns: tuple[Parameter, ...], row: list[Cell]) -> bool:
    """A mistyped first row of data must never pass for a header, since that would drop it."""
    filled = [cell for cell in row if cell is not None]
    if not all(isinstance(cell, str) and not looks_like_number(cell) for cell in filled):
        return False
    if len(filled) > 1 and all(_named_column(columns, cell) is not None for cell in filled):
        return True
    # Free text fits any heading, so only the other columns can tell: none of them may hold a valid entry.
    telling = [(c, cell) for c, cell in zip(columns, row, strict=False) if cell and (c.type is not str or c.arg.read)]
    if any(_is_valid(column, cell) for column, cell in telling):
        return False
    named = any(_named_column(columns, cell) is not None for cell in filled)
    return len(telling) >= (1 if named else 2)


def _is_valid(column: Parameter, cell: Cell) -> bool:
    try:
        column.read(cell)
    except XlstructError:
        return False
    return True


def _column_order(parameter: Parameter, header: list[Cell]) -> list[int]:
    """Where each column stands: by its heading if all headings are known, otherwise by position."""
    columns = parameter.columns
    named = {i: _named_column(columns, cell, i) for i, cell in enumerate(header) if cell is not None}
    if all(column in (None, position) for position, column in named.items()):
        return list(range(len(columns)))
    positions = {column: position for position, column in named.items()}
    if None in positions or len(positions) < len(named):
        expected = ", ".join(column.name for column in columns)
        raise BadInput(f"the headings of {parameter.name} are out of order; its columns are {expected}")
    return [positions.get(index, len(header)) for index in range(len(columns))]
