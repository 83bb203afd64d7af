import random

import numpy as np
import pytest
from scipy import stats

from tests.support.formulas import assert_formula, assert_working_holds, refusal
from xlstruct import call

TEN = "{1.2,2.1,1.7,2.9,1.4,1.9,2.4,1.1,3.3,1.6}"
FITS = [
    *((dist, method) for dist in ("gumbel", "normal", "lognormal") for method in ("least squares", "moments", "mle")),
    *(("GEV", method) for method in ("L-moments", "mle")),
]


def sample(seed, shape=0.0, n=60):
    draw = random.Random(seed)
    return stats.genextreme.ppf([draw.random() for _ in range(n)], -shape, 20, 3)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        (f"CHAR_LOAD({TEN})", 4.412021863),
        (f'CHAR_LOAD({TEN},0.98,"lognormal")', 3.890349941),
        (f'CHAR_LOAD({TEN},,"GEV","least squares")', "#VALUE!"),
        (f"CHAR_LOAD({TEN},98)", "#NUM!"),
        ("CHAR_LOAD({1,2,3,4})", "#NUM!"),
        ('CHAR_LOAD({1,2,3,4,6},,"GEV")', "#NUM!"),
        ("CHAR_LOAD({2,2,2,2,2})", "#NUM!"),
        ('CHAR_LOAD({0,1,2,3,4},,"lognormal")', "#NUM!"),
        ("CHAR_LOAD_GUESS(2,0.6)", 3.703476058),  # TALAT 05
        ("RELATIVE_DURATION({0,1,3,2,0},2)", 0.4),
        ("RELATIVE_DURATION({0,1,3,2,0},4)", 0),
        ("DURATION_LEVEL({0,1,3,2,0},0.4)", 2),
        ("DURATION_LEVEL({0,1,3,2,0},0.41)", 1),
        ("DURATION_LEVEL({0,1,3,2,0},1)", 0),
    ],
)
def test_values(formula, expected):
    assert_formula(formula, expected)


@pytest.mark.parametrize("seed", range(3))
def test_fits_equal_scipys(seed):
    x = sample(seed, 0.1 * (seed - 1))
    scale = x.std(ddof=1) * 6**0.5 / np.pi
    expected = {
        ("gumbel", "moments"): stats.gumbel_r(x.mean() - np.euler_gamma * scale, scale),
        ("gumbel", "mle"): stats.gumbel_r(*stats.gumbel_r.fit(x)),
        ("normal", "moments"): stats.norm(x.mean(), x.std(ddof=1)),
        ("normal", "mle"): stats.norm(*stats.norm.fit(x)),
        ("lognormal", "mle"): stats.lognorm(*stats.lognorm.fit(x, floc=0)),
        ("GEV", "mle"): stats.genextreme(*stats.genextreme.fit(x, 0.01, loc=20, scale=3)),
    }
    for (dist, method), fitted in expected.items():
        assert call("CHAR_LOAD", x, 0.99, dist, method) == pytest.approx(fitted.ppf(0.99), rel=2e-5)


@pytest.mark.parametrize("shape", [-0.2, 0, 0.2])
def test_l_moments_recover_a_gev(shape):
    gev = stats.genextreme(-shape, 20, 3)
    assert call("CHAR_LOAD", gev.ppf((np.arange(4000) + 0.5) / 4000), 0.98, "GEV") == pytest.approx(gev.ppf(0.98), 1e-3)


@pytest.mark.parametrize("method", ["L-moments", "mle"])
def test_a_sample_that_no_gev_fits(method):
    assert "another distribution" in refusal("CHAR_LOAD", [1, 5, 8, 9, 9.5, 9.8, 9.9, 10, 10, 10], 0.98, "GEV", method)


@pytest.mark.parametrize(("dist", "method"), FITS)
def test_units_paper_and_working(dist, method):
    x = sample(5, 0.1, 30)
    assert call("CHAR_LOAD", 1e6 * x, 0.98, dist, method) == pytest.approx(
        1e6 * call("CHAR_LOAD", x, 0.98, dist, method)
    )
    rank, p, years, _, observed, fitted = call("PROBABILITY_PAPER", x, dist, method)[-1]
    assert [rank, p, years, observed] == pytest.approx([30, 30 / 31, 31, x.max()])
    assert fitted == call("CHAR_LOAD", x, p, dist, method)
    assert_working_holds("CHAR_LOAD", x, 0.98, dist, method)


def test_duration_level_inverts_relative_duration():
    record = sample(1, n=100)
    for percent in range(1, 101):
        assert call("RELATIVE_DURATION", record, call("DURATION_LEVEL", record, percent / 100)) == percent / 100
