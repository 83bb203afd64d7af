import numpy as np
import pytest
from scipy.stats import norm

from tests.support.formulas import assert_working_holds, refusal
from tests.support.reference_distributions import KINDS, reference
from xlstruct import call
from xlstruct.reliability.distributions import distribution

every_kind = pytest.mark.parametrize("kind", KINDS)


@every_kind
@pytest.mark.parametrize(("mean", "sd"), [(300, 30), (2e-6, 3e-6), (5e9, 5e6)])
def test_both_far_tails_and_the_slope(kind, mean, sd):
    ours, theirs = distribution(kind, mean, sd), reference(kind, mean, sd)
    u = np.array([-12, -5, -1, 0, 0.5, 5, 12])
    x = np.where(u < 0, theirs.ppf(norm.cdf(u)), theirs.isf(norm.sf(u)))
    assert ours.at(u) == pytest.approx(x, rel=1e-8, abs=0)
    inner = slice(1, -1) if kind in ("uniform", "exponential") else slice(None)
    assert ours.score(x)[inner] == pytest.approx(u[inner], abs=1e-5)
    assert (ours.slope(u, x) + 0 * u)[inner] == pytest.approx(norm.pdf(u[inner]) / theirs.pdf(x[inner]), rel=1e-5)


@every_kind
def test_samples_have_the_mean_and_deviation(kind):
    x = distribution(kind, 10, 3).sample(np.random.default_rng(1), 100_000)
    assert (x.mean(), x.std()) == pytest.approx((10, 3), rel=0.015)


@every_kind
def test_fractiles_and_their_working(kind):
    assert call("FRACTILE", kind, 60, 18, 0.98) == pytest.approx(reference(kind, 60, 18).ppf(0.98))
    assert call("FRACTILE", kind, 60, 0, 0.98) == 60
    assert_working_holds("FRACTILE", kind, 60, 18, 0.98)
    assert_working_holds("DESIGN_VALUE", kind, 60, 12, 0.8, 3.8)


@pytest.mark.parametrize("cov", [1e-3, 0.2, 1, 3.1, 5])
def test_gamma_between_and_beyond_the_knots_of_its_spline(cov):
    u, theirs = np.random.default_rng(1).uniform(-9.5, 9.5, 300), reference("gamma", 2, 2 * cov)
    x = np.where(u < 0, theirs.ppf(norm.cdf(u)), theirs.isf(norm.sf(u)))
    assert distribution("gamma", 2, 2 * cov).at(u) == pytest.approx(x, rel=1e-9, abs=1e-300)


def test_gumbel_beyond_the_range_of_probabilities():
    gumbel = distribution("gumbel", 0, 1)
    assert gumbel.at(50.0) == pytest.approx(gumbel.mode - gumbel.scale * norm.logsf(50))
    assert gumbel.score(gumbel.at(50.0)) == pytest.approx(50)


def test_refusals():
    assert "more than 0 for a lognormal" in refusal("FRACTILE", "Log-normal", -1, 1, 0.5)
    assert "must be 0, not 2" in refusal("FRACTILE", "constant", 1, 2, 0.5)
    assert "gumbel" in refusal("FRACTILE", "gumble", 1, 2, 0.5)
