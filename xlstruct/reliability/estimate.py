"""What a sampling method reports."""

from typing import NamedTuple


class Estimate(NamedTuple):
    pf: float
    cov: float
    """The coefficient of variation of `pf`."""
    samples: int
    undefined: float
    """The share of `pf` that comes from points where g has no value, which count as failures."""
    method: str
