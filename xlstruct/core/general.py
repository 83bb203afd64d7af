"""The worksheet functions about xlstruct itself."""

from typing import Annotated, Any

from xlstruct.core.arguments import Arg
from xlstruct.core.cells import Table, Value, show
from xlstruct.core.errors import BadInput, CellError, XlstructError
from xlstruct.core.registry import lookup, search, worksheet_function
from xlstruct.core.working import HEADER, Step, record
from xlstruct.version import __version__

FunctionName = Annotated[str, Arg("The function's name, in quotes")]
Arguments = Annotated[Value, Arg("That function's arguments, in their usual order")]


@worksheet_function("WORKING", example='WORKING("SNOWLOAD", 3.25, 45)', max_calls=1)
def working(name: FunctionName, *args: Arguments) -> Table | str:
    """The steps of a call, with formulas, numbers and clauses; or, as text, why the call gives an error.

    The last row is the result. "Numbers in" is an Excel expression that gives the value, with numbers rounded to eight
    significant digits; where it would pass 255 characters, it is the value alone.
    """
    try:
        function = lookup(name)
    except BadInput as error:
        return f"The function {error.reason}"
    steps = function.working(args)
    if isinstance(steps, CellError):
        return f"{function.name} gives {steps.code} because {steps.reason.removeprefix(function.name + ': ')}"
    return [HEADER, *(step.row() for step in steps)]


@worksheet_function("WORKING_VALUE", example='WORKING_VALUE("mu1", "SNOWLOAD", 3.25, 45)', max_calls=200)
def working_value(
    symbol: Annotated[str, Arg("A symbol from the first column of WORKING")], name: FunctionName, *args: Arguments
) -> Value:
    """One intermediate value of a call.

    Where a symbol stands in several rows, the last one counts.
    """
    function = lookup(name)

    def run(checked: list[Any]) -> Value:
        with record() as steps:
            function.run(checked)
        return _value_of(symbol, steps)

    result = function.evaluate(args, run)
    if isinstance(result, CellError):
        raise XlstructError(result.reason, result.code)
    return result


def _value_of(symbol: str, steps: list[Step]) -> Value:
    values = {step.symbol: step.value for step in steps}
    matches = [symbol] if symbol in values else [known for known in values if known.casefold() == symbol.casefold()]
    if len(matches) != 1:
        raise BadInput(f"{show(symbol)} is not in the working, whose symbols are {', '.join(values)}")
    return values[matches[0]]


@worksheet_function("XLSTRUCT_FUNCTIONS", example='XLSTRUCT_FUNCTIONS("SNOWLOAD")', max_calls=1)
def function_table(word: Annotated[str | None, Arg("List only the functions that mention this word")] = None) -> Table:
    """A table of xlstruct's functions, with their arguments, units and clauses."""
    rows = [(f.name, f.signature, f.summary, f.unit, f.clause) for f in search(word or "")]
    return [("Function", "Arguments", "Result", "Unit", "Clause"), *rows]


@worksheet_function("XLSTRUCT_VERSION", example="XLSTRUCT_VERSION()")
def version() -> str:
    """The version of xlstruct that computes this sheet."""
    return __version__
