"""What `xlstruct doctor` reports."""

from dataclasses import dataclass
from typing import Literal

REINSTALL = "Install xlstruct again with pip, best in a new virtual environment, and then the add-in."


@dataclass(frozen=True, slots=True)
class Finding:
    status: Literal["ok", "note", "problem"]
    text: str
    advice: str = ""
    """What to do about it."""
