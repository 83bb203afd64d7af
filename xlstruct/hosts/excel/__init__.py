"""The Excel add-in, which reaches Python through xlwings."""
