"""Timing, and the figures that a benchmark reports."""

import time
import tracemalloc
from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    """One ratio: `ours` over `theirs`, measured in the same run."""

    what: str
    ours: float
    against: str
    theirs: float
    at_most: float | None = None
    """The target for the ratio, if it has one."""
    unit: str = "s"

    @property
    def ratio(self) -> float:
        return self.ours / self.theirs

    @property
    def missed(self) -> bool:
        return self.at_most is not None and self.ratio > self.at_most


def best_times(
    *runs: Callable[[], object], repeats: int = 5, clock: Callable[[], float] = time.process_time
) -> list[float]:
    """The least time of each run, in seconds. They take turns, so that a busy machine slows all alike."""
    best = [float("inf")] * len(runs)
    for _ in range(repeats):
        for index, run in enumerate(runs):
            start = clock()
            run()
            best[index] = min(best[index], clock() - start)
    return best


def peak_megabytes(run: Callable[[], object]) -> float:
    """The most memory that Python and numpy hold at once for the run."""
    tracemalloc.start()
    try:
        run()
        return tracemalloc.get_traced_memory()[1] / 1e6
    finally:
        tracemalloc.stop()
