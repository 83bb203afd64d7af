"""Solved assignments, from which `xlstruct handout` makes the students' workbooks."""
