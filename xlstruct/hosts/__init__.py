"""The add-ins: building, installing and diagnosing them."""
