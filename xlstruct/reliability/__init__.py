"""Structural reliability and partial factors."""
