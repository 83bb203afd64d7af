"""Spreadsheet errors: as exceptions while a function runs, and as values in cells."""

from dataclasses import dataclass, field


@dataclass(frozen=True, slots=True)
class CellError:
    """An error value such as `#NUM!`. Two errors with one code are equal, whatever their reasons."""

    code: str
    reason: str = field(default="", compare=False)

    def __str__(self) -> str:
        return f"{self.code} {self.reason}".rstrip()


class XlstructError(ValueError):
    """Raised where a cell would show an error: `code` is that error and `reason` its cause."""

    code = "#VALUE!"

    def __init__(self, reason: str, code: str | None = None) -> None:
        super().__init__(reason)
        self.reason = reason
        if code:
            self.code = code

    def __str__(self) -> str:
        return f"{self.code} {self.reason}"


class BadInput(XlstructError):
    """`#VALUE!`: an argument is missing, of the wrong kind, or ambiguous."""


class OutOfRange(XlstructError):
    """`#NUM!`: a value is outside the formula's scope, or the problem has no solution."""

    code = "#NUM!"
