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
