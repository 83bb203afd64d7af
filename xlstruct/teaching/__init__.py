"""Assignments: handouts with personal numbers, and marking a class."""
