"""Solid timber and glulam to EN 1995-1-1:2004."""
