"""Structural engineering as spreadsheet functions.

The names in `__all__` are the whole public Python interface; the subpackages may change in any release.
"""

from xlstruct.core.calling import call
from xlstruct.core.errors import CellError, XlstructError
from xlstruct.version import __version__

__all__ = ["CellError", "XlstructError", "__version__", "call"]
