"""Structural analysis.

Positive: loads and deflections down, reactions up, sagging moments, applied anticlockwise moments, V = dM/dx, tension.
"""
