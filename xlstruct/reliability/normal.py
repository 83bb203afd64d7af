"""The standard normal distribution, accurate in both tails. Single values need no scipy."""

import math
from statistics import NormalDist
from typing import Any, TypeAlias

import numpy as np

Numbers: TypeAlias = Any
"""One number, or a numpy array of them."""

LARGEST_BETA = 37.0
"""Beyond it, Φ(−β) is too small for a floating-point number."""


def cdf(u: float) -> float:
    """Φ(u)."""
    return math.erfc(-u / math.sqrt(2)) / 2


def inverse_cdf(p: float) -> float:
    """Φ⁻¹(p), for 0 < p < 1."""
    return NormalDist().inv_cdf(p)


def log_pdf(u: Numbers) -> Numbers:
    """ln φ(u)."""
    return -0.5 * u * u - 0.5 * math.log(2 * math.pi)


def log_cdf(u: Numbers) -> Numbers:
    """ln Φ(u)."""
    from scipy.special import log_ndtr

    return log_ndtr(u)


def inverse_log_cdf(log_p: Numbers) -> Numbers:
    """The u at which ln Φ(u) = log_p."""
    from scipy.special import ndtri_exp

    return ndtri_exp(log_p)


def log_minus_log_cdf(u: Numbers) -> Numbers:
    """ln(−ln Φ(u)). Far up, −ln Φ(u) is Φ(−u) to the last digit, and only its logarithm can be held."""
    if np.asarray(u).max() < LARGEST_BETA:
        return np.log(-log_cdf(u))
    return np.where(u < LARGEST_BETA, np.log(-log_cdf(np.minimum(u, LARGEST_BETA))), log_cdf(-u))


def inverse_log_minus_log_cdf(y: Numbers) -> Numbers:
    """The u at which ln(−ln Φ(u)) = y."""
    return np.where(y < -600, -inverse_log_cdf(np.minimum(y, -600)), inverse_log_cdf(-np.exp(np.minimum(y, 700))))
