"""What the Function Wizard says of a function, in Excel and in Calc."""

from xlstruct.core.cells import shorten
from xlstruct.core.function import Function


def wizard_text(function: Function) -> str:
    unit = f" Result in {function.unit}." if function.unit else ""
    return shorten(function.summary + unit + (f" {function.clause}." if function.clause else ""))
