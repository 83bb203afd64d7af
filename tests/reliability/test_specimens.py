import numpy as np
import pytest

from tests.support.formulas import assert_working_holds, refusal
from xlstruct import call

TESTS = [31.2, 36.5, 28.4, 33.9, 38.1]
T_95_4 = 2.131846786  # Student's t, from tables


@pytest.mark.parametrize(
    ("n", "known", "unknown"), [(3, 1.89, 3.37), (5, 1.80, 2.33), (10, 1.72, 1.92), (20, 1.68, 1.76), (30, 1.67, 1.73)]
)
def test_table_d1(n, known, unknown):
    tests = list(range(100, 100 + n))
    assert call("WORKING_VALUE", "k_n", "CHAR_STRENGTH", tests, None, 0.1) == pytest.approx(known, abs=0.02)
    assert call("WORKING_VALUE", "k_n", "CHAR_STRENGTH", tests) == pytest.approx(unknown, abs=0.02)


@pytest.mark.parametrize(
    ("dist", "cov", "expected"),
    [
        ("normal", None, np.mean(TESTS) - T_95_4 * 1.2**0.5 * np.std(TESTS, ddof=1)),
        ("normal", 0.15, np.mean(TESTS) * (1 - 1.644853627 * 1.2**0.5 * 0.15)),
        ("lognormal", None, np.exp(np.mean(np.log(TESTS)) - T_95_4 * 1.2**0.5 * np.std(np.log(TESTS), ddof=1))),
        ("lognormal", 0.15, np.exp(np.mean(np.log(TESTS)) - 1.644853627 * (1.2 * np.log(1.0225)) ** 0.5)),
    ],
)
def test_values(dist, cov, expected):
    assert call("CHAR_STRENGTH", TESTS, dist, cov) == pytest.approx(expected)
    assert_working_holds("CHAR_STRENGTH", TESTS, dist, cov)


def test_a_least_variation_keeps_the_factor_for_an_unknown_one():
    close, k_n = [30, 31, 32, 33, 34], T_95_4 * 1.2**0.5
    assert call("CHAR_STRENGTH", close, None, None, 0.1) == pytest.approx(32 * (1 - 0.1 * k_n))
    logarithmic = np.exp(np.mean(np.log(close)) - k_n * np.log(1.01) ** 0.5)
    assert call("CHAR_STRENGTH", close, "lognormal", None, 0.1) == pytest.approx(logarithmic)
    assert call("CHAR_STRENGTH", TESTS, None, None, 0.1) == call("CHAR_STRENGTH", TESTS)
    assert "warning" not in [step[0] for step in call("WORKING", "CHAR_STRENGTH", close, "lognormal", None, 0.1)]
    assert_working_holds("CHAR_STRENGTH", close, "lognormal", None, 0.1)


def test_too_few_too_wide_and_too_narrow():
    assert "3 results" in refusal("CHAR_STRENGTH", [30, 31])
    assert "positive" in refusal("CHAR_STRENGTH", [10, 30, 50])
    assert call("WORKING_VALUE", "warning", "CHAR_STRENGTH", [30, 31, 32]) == "scatter under 10 %"
