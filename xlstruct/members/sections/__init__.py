"""Cross-sections: their names, dimensions and properties."""
