"""What an engineering module needs to declare a worksheet function and to show its working."""

from xlstruct.core.arguments import Arg
from xlstruct.core.cells import Cell, Grid, Table
from xlstruct.core.errors import BadInput, OutOfRange
from xlstruct.core.keywords import Keywords
from xlstruct.core.registry import worksheet_function
from xlstruct.core.working import look_up, recording, step

__all__ = [
    "Arg",
    "BadInput",
    "Cell",
    "Grid",
    "Keywords",
    "OutOfRange",
    "Table",
    "look_up",
    "recording",
    "step",
    "worksheet_function",
]
