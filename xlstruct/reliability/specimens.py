"""A characteristic strength from test results, to EN 1990:2002 Annex D."""

import math
import statistics
from collections.abc import Sequence
from typing import Annotated

from xlstruct.core import Arg, Keywords, OutOfRange, look_up, step, worksheet_function
from xlstruct.reliability import normal


@worksheet_function("CHAR_STRENGTH", clause="EN 1990 D7.2", example="CHAR_STRENGTH({31.2, 36.5, 28.4, 33.9, 38.1})")
def characteristic_strength(
    tests: Annotated[Sequence[float], Arg("Test results", gt=0)],
    dist: Annotated[str, Arg("Distribution: normal or lognormal", read=Keywords("normal", "lognormal"))] = "normal",
    cov_known: Annotated[float | None, Arg("Coefficient of variation, if known beforehand", gt=0, lt=1)] = None,
    cov_min: Annotated[float, Arg("Least coefficient of variation to take from the results", ge=0, lt=1)] = 0,
) -> float:
    """Characteristic (5 %) value of a strength from test results, allowing for their small number.

    k_n comes from the formula behind Table D1, which it matches within 0.02. Without `cov_known`, at least three
    results are needed, and their own scatter is used, but not less than `cov_min`. A note to D7.1 advises 0.10 for
    that (not confirmed against the standard's text), and the working warns when less is used.
    """
    logarithmic = dist == "lognormal"
    values = [math.log(test) for test in tests] if logarithmic else tests
    of = "the logarithms of the results" if logarithmic else "the results"
    n = look_up("n", len(values), "number of results")
    k_n = _fractile_factor(n, cov_known is not None)
    m = look_up("m", statistics.fmean(values), f"mean of {of}")
    if cov_known is None:
        s = look_up("s", statistics.stdev(values), f"standard deviation (n − 1) of {of}")
        if cov_min:
            s_min = _deviation("s_min", cov_min, m, logarithmic)
            s = step("s_used", max(s, s_min), "MAX(s, s_min)", s=s, s_min=s_min)
        if max(cov_min, math.sqrt(math.expm1(min(s, 1) ** 2)) if logarithmic else s / m) < 0.1:
            look_up("warning", "scatter under 10 %", "few tests may understate it: consider a cov_min of 0.10")
    else:
        s = _deviation("s", cov_known, m, logarithmic)
    if logarithmic:
        return step("X_k", math.exp(m - k_n * s), "EXP(m - k_n * s)", m=m, k_n=k_n, s=s)
    if m <= k_n * s:
        raise OutOfRange(
            f"the coefficient of variation is {s / m:.3g}, but must be less than {1 / k_n:.3g} for a positive value; "
            'test more specimens, or use "lognormal"'
        )
    return step("X_k", m - k_n * s, "m - k_n * s", m=m, k_n=k_n, s=s)


def _deviation(symbol: str, V: float, m: float, logarithmic: bool) -> float:
    """The standard deviation of the results, or of their logarithms, for a coefficient of variation."""
    if logarithmic:
        return step(symbol, math.sqrt(math.log1p(V**2)), "SQRT(LN(1 + V^2))", V=V)
    return step(symbol, V * m, "V * m", V=V, m=m)


def _fractile_factor(n: int, known: bool) -> float:
    if known:
        t, formula = normal.inverse_cdf(0.95), "NORM.S.INV(0.95)"
    elif n < 3:
        raise OutOfRange(f"tests has {n} of the 3 results that are needed without cov_known")
    else:
        from scipy.special import stdtrit

        t, formula = float(stdtrit(n - 1, 0.95)), "T.INV(0.95, n - 1)"
    return step("k_n", t * math.sqrt(1 + 1 / n), f"{formula} * SQRT(1 + 1 / n)", n=n, clause="EN 1990 Table D1")
