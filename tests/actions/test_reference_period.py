import math

import pytest

from tests.support.formulas import refusal
from tests.support.reference_distributions import KINDS, reference
from xlstruct import call


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (("normal", 0, 1, 2), [1 / math.sqrt(math.pi), math.sqrt(1 - 1 / math.pi)]),
        (("exponential", 1, 1, 3), [1 + 1 / 2 + 1 / 3, math.sqrt(1 + 1 / 4 + 1 / 9)]),
        (("uniform", 0.5, 12**-0.5, 0.02), [0.02 / 1.02, math.sqrt(0.02 / 2.02) / 1.02]),
        (("lognormal", 1, 50, 1), [1, 50]),
        (("constant", 3, 0, 50), [3, 0]),
    ],
)
def test_closed_forms(arguments, expected):
    assert call("MAXIMUM_OVER", *arguments) == [["mean", "sd"], pytest.approx(expected)]


@pytest.mark.parametrize("kind", KINDS)
def test_fifty_years_by_scipys_quadrature(kind):
    one = reference(kind, 10, 3)
    ends = {"lb": one.ppf(0.5), "ub": one.isf(1e-15)}
    mean, square = (one.expect(lambda x, k=k: x**k * 50 * one.cdf(x) ** 49, **ends) for k in (1, 2))
    assert call("MAXIMUM_OVER", kind, 10, 3, 50)[1] == pytest.approx([mean, math.sqrt(square - mean**2)])


def test_a_lognormal_needs_a_positive_mean():
    assert "more than 0" in refusal("MAXIMUM_OVER", "lognormal", -1, 1, 50)
