import numpy as np
import pytest

from tests.support.formulas import assert_formula, assert_working_holds
from xlstruct import call


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("MMAX_SSB(6.5,8)", 52),  # NTNU 1
        ("MMAX_SSB(2,6,10)", 24),  # NTNU 9
        ("MMAX_SSB(10,8,20,2)", 101.25),  # at x = 3.5 m, not under the load
        ("MMAX_SSB(-2,4)", -4),
        ("MMAX_SSB(0,4,10,0)", 0),
        ("MMAX_SSB(5,0)", "#NUM!"),
        ("MMAX_SSB(5,4,1,5)", "#NUM!"),
    ],
)
def test_max_moment(formula, expected):
    assert_formula(formula, expected)


def test_max_moment_against_a_fine_grid():
    random = np.random.default_rng(1)
    for trial in range(200):
        q, P, L = random.uniform(-10, 10), random.uniform(-60, 60), random.uniform(1, 12)
        a = random.uniform(0, L)
        x = np.append(np.linspace(0, L, 4001), a)
        moments = q * x * (L - x) / 2 + P * np.minimum(x * (L - a), a * (L - x)) / L
        assert call("MMAX_SSB", q, L, P, a) == pytest.approx(moments[np.abs(moments).argmax()], rel=1e-5)
        assert call("MMAX_SSB", q, L, P, L - a) == pytest.approx(call("MMAX_SSB", q, L, P, a))
        if trial < 10:
            assert_working_holds("MMAX_SSB", q, L, P, a)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("VMAX_SSB(10,8)", 40),
        ("VMAX_SSB(-10,8)", 40),
        ("VMAX_SSB(10,8,20,6)", 55),
        ("VMAX_SSB(10,8,-100,4)", 50),  # beside the load, not at a support
        ("VMAX_SSB(10,8,500,8)", 40),
        ("MOMENT_SSB(3.5,10,8,20,2)", 101.25),
        ("MOMENT_SSB(0.1*3,10,0.3)", 0),
        ("MOMENT_SSB(9,10,8)", "#NUM!"),
        ("DEFL_SSB(11.6,6,210000,38900000)", 23.96254131),  # TALAT 08
        ("DEFL_SSB(0,6,200000,5000000,10)", 10 * 6**3 / 48),
        ("DEFL_SSB(0,6,200000,5000000,10,4)", 10 * 2 * 32**1.5 / (9 * 3**0.5 * 6)),
        ("DEFL_SSB(0,6,200000,5000000,10,0)", 0),
        ("DEFL_SSB(1,6,200000,0)", "#NUM!"),
        ("MMAX_CANTILEVER(10,2,5)", -30),
        ("MMAX_CANTILEVER(10,4,-20)", 20),  # nothing at the root
        ("DEFL_CANTILEVER(10,2,200000,5000000,6)", 20 + 16),
        ("OVERHANG_LIMIT(1.8,8.4)", 0.4629100499),  # NTNU 10
        ("OVERHANG_LIMIT(1.8,0)", "#NUM!"),
    ],
)
def test_closed_forms(formula, expected):
    assert_formula(formula, expected)


def peak(values):
    return values[np.abs(values).argmax()]


def integral(values, x):
    return np.append(0, np.cumsum((values[1:] + values[:-1]) / 2 * np.diff(x)))


def test_against_integrating_the_moment_twice():
    random = np.random.default_rng(2)
    for trial in range(100):
        q, L = random.uniform(-10, 10), random.uniform(1, 12)
        P, a = -q * L * random.uniform(-0.3, 0.8), random.uniform(0, L)
        x = np.sort(np.append(np.linspace(0, L, 4001), a))
        M = q * x * (L - x) / 2 + P * np.minimum(x * (L - a), a * (L - x)) / L
        w = -integral(integral(M, x), x)
        assert call("DEFL_SSB", q, L, 1e5, 1e7, P, a) == pytest.approx(peak(w - w[-1] * x / L), rel=1e-4)
        assert call("VMAX_SSB", q, L, P, a) == pytest.approx(abs(peak(np.diff(M) / np.diff(x))), rel=2e-3)
        assert call("MOMENT_SSB", x[900], q, L, P, a) == pytest.approx(M[900])
        M = -q * (L - x) ** 2 / 2 - P * (L - x)
        assert call("MMAX_CANTILEVER", q, L, P) == pytest.approx(peak(M), rel=1e-5)
        w = -integral(integral(M, x), x)
        assert call("DEFL_CANTILEVER", q, L, 1e5, 1e7, P) == pytest.approx(peak(w), rel=1e-4)
        if trial < 5:
            assert_working_holds("DEFL_SSB", q, L, 1e5, 1e7, P, a)


@pytest.mark.parametrize(
    "arguments",
    [
        ("VMAX_SSB", -10, 8),
        ("MOMENT_SSB", 3, -10, 8),
        ("DEFL_SSB", -10, 8, 2e5, 1e7),
        ("MMAX_CANTILEVER", 10, 4, -20),
        ("DEFL_CANTILEVER", 10, 4, 2e5, 1e7, -15),
    ],
)
def test_working_of_the_other_branches(arguments):
    assert_working_holds(*arguments)
