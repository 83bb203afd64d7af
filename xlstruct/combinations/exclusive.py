"""The labels that put loads in groups of which only one acts at a time."""

from collections import Counter
from collections.abc import Sequence

from xlstruct.core import BadInput

_LIKE_BLANKS = ("0", "-", "–", "—", "none", "no", "false", "n/a")
"""What people type for "no group", and what a formula makes of a blank cell."""


def group_keys(labels: Sequence[str | None]) -> list[str | None]:
    """For each label, what it shares with the other labels of its group."""
    keys = [label.casefold() if label else None for label in labels]
    counts = Counter(keys)
    for key in _LIKE_BLANKS:
        if counts[key] > 1:
            raise BadInput(f'the label "{key}" would keep its loads from acting together: leave a blank for no group')
    return keys
