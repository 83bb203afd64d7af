"""Keeping long tables, and the room left for them, off the printed page."""

from xlstruct.templates.kit.page import Page


def print_top(page: Page, rows: int, cut: str = "") -> None:
    """Print only the sheet's first `rows` rows, and say so in its next line. `cut` is a formula for whether anything
    that matters lies below them; without it, something always does."""
    note = f"Only rows 1 to {rows} of this sheet print. To print the rest, clear the print area."
    page.text(f'=IF({cut}, "{note}", "")' if cut else note)
    page.canvas.sheet.print_area(0, 0, rows - 1, page.canvas.last_column)
