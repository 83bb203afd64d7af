"""Work that makes millions of small objects."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

from xlstruct.book.package import Package


@contextmanager
def bulk_work(package: Package) -> Iterator[None]:
    """Pause the garbage collector, which would scan them again and again, and refuse in one line if memory runs out."""
    enabled = gc.isenabled()
    gc.disable()
    reserve = bytes(4_000_000)  # room in which to report the failure
    try:
        yield
    except MemoryError:
        del reserve
        raise package.refusal("there is not enough memory for a workbook of this size") from None
    finally:
        if enabled:
            gc.enable()
