"""Plane frames and trusses."""
