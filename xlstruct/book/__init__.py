"""Workbook files: read them, recompute them, and write the values back."""
