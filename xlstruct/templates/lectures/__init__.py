"""Workbooks that follow the examples of five lectures."""
