"""What a sampling method reports."""

import math
from typing import NamedTuple


class Estimate(NamedTuple):
    pf: float
    cov: float
    """The coefficient of variation of `pf`."""
    samples: int
    undefined: float
    """The share of `pf` that comes from points where g has no value, which count as failures."""
    method: str


def worth_going_on(cov: float, target_cov: float, spent: float, effort: float) -> bool:
    """Whether to sample further: the target is not met, and the rest of `effort` may bring it within reach."""
    return cov > target_cov and spent < effort and cov * math.sqrt(spent / effort) < 3 * target_cov
