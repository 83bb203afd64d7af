"""How long the command takes to start."""

import functools
import subprocess
import sys
import time
from collections.abc import Iterator

from benchmarks.measure import Figure, best_times


def run() -> Iterator[Figure]:
    commands = (("-m", "xlstruct", "eval", "=SNOWLOAD(3.25)"), ("-c", "import numpy"))
    runs = [functools.partial(subprocess.run, [sys.executable, *c], check=True, capture_output=True) for c in commands]
    ours, numpy = best_times(*runs, repeats=15, clock=time.perf_counter)
    yield Figure('`xlstruct eval "=SNOWLOAD(3.25)"`', ours, '`python -c "import numpy"`', numpy, at_most=3)
