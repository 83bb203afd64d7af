"""Cross-sections, materials and the resistance of members."""
