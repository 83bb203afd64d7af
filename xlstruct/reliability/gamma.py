"""Quantiles of the gamma distribution. Each takes an iteration, so many at once are read from a spline instead."""

from functools import cached_property

import numpy as np

from xlstruct.reliability.normal import Numbers

_REACH = 9.0
_KNOTS = np.linspace(-_REACH, _REACH, 901)


class GammaQuantiles:
    """For a scale of 1. The spline is right to about ten digits."""

    def __init__(self, shape: float) -> None:
        self._shape = shape
        self.tabulated = shape >= 0.1
        """With a smaller shape, the lower quantiles are too small for floating-point numbers."""

    def at(self, u: Numbers) -> Numbers:
        """F⁻¹(Φ(u))."""
        if not (self.tabulated and np.ndim(u)):
            return self._exact(np.asarray(u))
        x, outside = np.exp(self._logarithm(u)), np.abs(u) > _REACH
        if outside.any():
            x[outside] = self._exact(u[outside])
        return x

    def _exact(self, u: Numbers) -> Numbers:
        from scipy.special import gammainccinv, gammaincinv, ndtr

        tail, low, x = np.asarray(ndtr(-np.abs(u))), u < 0, np.empty(u.shape)
        x[low], x[~low] = gammaincinv(self._shape, tail[low]), gammainccinv(self._shape, tail[~low])
        return x

    @cached_property
    def _logarithm(self) -> Numbers:
        from scipy.interpolate import CubicSpline

        return CubicSpline(_KNOTS, np.log(self._exact(_KNOTS)), extrapolate=False)
