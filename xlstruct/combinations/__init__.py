"""Combinations of actions: the rule sets, and the search for the governing combination."""
