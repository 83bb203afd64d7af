"""Design sheets for everyday use."""
