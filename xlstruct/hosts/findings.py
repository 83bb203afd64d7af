"""What `xlstruct doctor` reports."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True, slots=True)
class Finding:
    status: Literal["ok", "note", "problem"]
    text: str
    advice: str = ""
    """What to do about it."""
