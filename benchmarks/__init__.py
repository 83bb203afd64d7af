"""Benchmarks. Each `bench_*.py` has a `run()` that yields its figures."""
