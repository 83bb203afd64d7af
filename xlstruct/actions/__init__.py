"""Actions on structures: snow, wind, imposed loads and their extreme values."""
