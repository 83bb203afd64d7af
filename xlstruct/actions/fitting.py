"""Fitting a distribution to a sample of maxima. Each is fitted as location + scale * reduced variate."""

import math
import statistics
from collections.abc import Sequence
from dataclasses import dataclass

from xlstruct.actions.missing_codes import missing_codes, refuse_codes
from xlstruct.core import BadInput, OutOfRange, look_up, step

METHODS = {
    "gumbel": ("least squares", "moments", "mle"),
    "lognormal": ("moments", "least squares", "mle"),
    "normal": ("moments", "least squares", "mle"),
    "GEV": ("L-moments", "mle"),
}
"""Each distribution's methods, its default first."""

_FEWEST, _FEWEST_GEV, _SHORT_RECORD = 5, 10, 20
_WIDEST_SHAPE = 0.9
_EULER = 0.5772156649015329


@dataclass(frozen=True, slots=True)
class Fit:
    dist: str
    location: float
    scale: float
    shape: float = 0.0
    """ξ of a GEV: positive for a tail heavier than Gumbel's."""

    def fractile(self, p: float) -> float:
        y = reduced_variate(self.dist, p)
        x = self.location + self.scale * (math.expm1(self.shape * y) / self.shape if self.shape else y)
        return math.exp(x) if self.dist == "lognormal" else x


def reduced_variate(dist: str, p: float) -> float:
    return -math.log(-math.log(p)) if dist in ("gumbel", "GEV") else statistics.NormalDist().inv_cdf(p)


def plotting_positions(n: int) -> list[float]:
    return [rank / (n + 1) for rank in range(1, n + 1)]


def fit(maxima: Sequence[float], dist: str, method: str | None) -> Fit:
    method = method or METHODS[dist][0]
    if method not in METHODS[dist]:
        raise BadInput(f'method is "{method}", but {dist} is fitted by {" or ".join(METHODS[dist])}')
    x = _sample(maxima, dist)
    if dist == "GEV":
        return _gev(x, method)
    of = "the logarithms" if dist == "lognormal" else "the maxima"
    location, scale = ("u", "b") if dist == "gumbel" else ("m", "s")
    if method == "least squares":
        y = [reduced_variate(dist, p) for p in plotting_positions(len(x))]
        slope, intercept = statistics.linear_regression(y, x)
        look_up("r", statistics.correlation(y, x), f"correlation of {of} with the reduced variate of i/(n + 1)")
        return Fit(
            dist,
            look_up(location, intercept, "least squares: intercept"),
            look_up(scale, slope, "least squares: slope"),
        )
    m = look_up("m", statistics.fmean(x), f"mean of {of}")
    if dist != "gumbel" and method == "mle":
        return Fit(dist, m, look_up("s", statistics.pstdev(x), f"standard deviation of {of}, with n"))
    s = look_up("s", statistics.stdev(x), f"standard deviation of {of}, with n - 1")
    if dist != "gumbel":
        return Fit(dist, m, s)
    if method == "mle":
        return _gumbel_mle(x, s)
    b = step("b", s * math.sqrt(6) / math.pi, "s * SQRT(6) / PI()", s=s)
    return Fit(dist, step("u", m - _EULER * b, f"m - {_EULER:.10f} * b", m=m, b=b), b)


def _sample(maxima: Sequence[float], dist: str) -> list[float]:
    """The maxima in rising order; for a lognormal fit, their logarithms."""
    x, fewest = sorted(maxima), _FEWEST_GEV if dist == "GEV" else _FEWEST
    if len(x) < fewest:
        raise OutOfRange(f"a {dist} fit needs at least {fewest} maxima, but there are {len(x)}")
    if math.isclose(x[0], x[-1], rel_tol=1e-12):
        raise OutOfRange("the maxima are all equal, so no distribution can be fitted")
    refuse_codes("maxima", missing_codes(x))
    if dist == "lognormal" and x[0] <= 0:
        raise OutOfRange(f"a lognormal fit needs maxima above 0, but one is {x[0]:g}")
    look_up("n", len(x), "maxima" + (": a short record, so the fit is uncertain" if len(x) < _SHORT_RECORD else ""))
    return [math.log(value) for value in x] if dist == "lognormal" else x


def _gumbel_mle(x: list[float], s: float) -> Fit:
    from scipy.optimize import brentq

    z = [(value - x[0]) / s for value in x]
    mean = statistics.fmean(z)

    def weights(b: float) -> list[float]:
        return [math.exp(-value / b) for value in z]

    b, report = brentq(lambda b: b - mean + statistics.fmean(z, weights(b)), 1e-9, 2 * mean, full_output=True)
    look_up("b", b * s, "maximum likelihood, by Brent's method", iterations=report.iterations)
    return Fit(
        "gumbel", look_up("u", x[0] - b * s * math.log(statistics.fmean(weights(b))), "maximum likelihood"), b * s
    )


def _gev(x: list[float], method: str) -> Fit:
    found = _gev_l_moments(x) if method == "L-moments" else _gev_mle(x)
    if found.shape < 0 and found.location - found.scale / found.shape < x[-1]:
        raise OutOfRange("the fitted GEV has an upper limit below the largest observation: use another distribution")
    for symbol, value, name in (
        ("u", found.location, "location"),
        ("b", found.scale, "scale"),
        ("xi", found.shape, "shape"),
    ):
        look_up(symbol, value, f"{method}: {name}")
    return found


def _gev_l_moments(x: list[float]) -> Fit:
    from scipy.optimize import brentq

    n, mean = len(x), statistics.fmean(x)
    b1 = statistics.fmean((value - mean) * i / (n - 1) for i, value in enumerate(x))
    b2 = statistics.fmean((value - mean) * i * (i - 1) / ((n - 1) * (n - 2)) for i, value in enumerate(x))
    l2 = look_up("l_2", 2 * b1, "second L-moment")
    t3 = look_up("t_3", 6 * (b2 - b1) / l2, "L-skewness")

    def growth(xi: float, base: float) -> float:
        return math.expm1(xi * math.log(base)) / xi if xi else math.log(base)

    def misfit(xi: float) -> float:
        return 2 * growth(xi, 3) / growth(xi, 2) - 3 - t3

    if misfit(-_WIDEST_SHAPE) * misfit(_WIDEST_SHAPE) > 0:
        raise _no_gev()
    xi = round(brentq(misfit, -_WIDEST_SHAPE, _WIDEST_SHAPE), 9)
    scale = l2 / (growth(xi, 2) * math.gamma(1 - xi))
    return Fit("GEV", mean - scale * (math.expm1(math.lgamma(1 - xi)) / xi if xi else _EULER), scale, xi)


def _gev_mle(x: list[float]) -> Fit:
    import numpy as np
    from scipy.optimize import minimize

    m, s = statistics.fmean(x), statistics.stdev(x)
    z = (np.array(x) - m) / s

    def cost(parameters: Sequence[float]) -> float:
        location, log_scale, xi = parameters
        t = (z - location) / math.exp(log_scale)
        if abs(xi) >= 1 or log_scale < -12 or (xi * t).min() <= -1:
            return math.inf
        y = np.log1p(xi * t) / xi if xi else t
        return float(log_scale + (1 + xi) * y.mean() + np.exp(np.minimum(-y, 700)).mean())

    gumbel = np.array([-0.45, math.log(0.78), 0])
    options = {
        "xatol": 1e-9,
        "fatol": 1e-14,
        "maxiter": 2000,
        "initial_simplex": [gumbel, *(gumbel + 0.05 * np.eye(3))],
    }
    best = minimize(cost, gumbel, method="Nelder-Mead", options=options)
    if not best.success or abs(best.x[2]) > _WIDEST_SHAPE or best.x[1] < -10:
        raise _no_gev()
    look_up("method", "converged", "maximum likelihood, by Nelder and Mead's method from Gumbel's parameters")
    return Fit("GEV", m + s * float(best.x[0]), s * math.exp(best.x[1]), float(best.x[2]))


def _no_gev() -> OutOfRange:
    return OutOfRange(f"no GEV with a shape within ±{_WIDEST_SHAPE} fits these maxima: use another distribution")
