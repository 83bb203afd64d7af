"""What runs inside Calc. The extension holds a copy, so it may use only the standard library of Python 3.10."""
