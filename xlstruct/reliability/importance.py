"""Importance sampling from a mixture of normal distributions in standard normal space.

Three kinds of part make the mixture. Unit normals sit on the design points. Others are fitted to failing samples, which
follows a region that is narrow or that lies far from its design point. A wide one about the origin keeps the weights
bounded, and shows up a region that the others miss.
"""

import math
from typing import NamedTuple

import numpy as np

from xlstruct.reliability.estimate import Estimate, worth_going_on
from xlstruct.reliability.model import Model
from xlstruct.reliability.normal import Numbers

_PILOT, _ROUNDS = 12_000, 6
_LEAST_SAMPLES = 40_000
_SHARE = 0.6
"""Of the effort that is left: the rest is kept for subset simulation."""


class _Part(NamedTuple):
    share: float
    mean: Numbers
    root: Numbers
    """The Cholesky factor of the covariance."""

    def log_density(self, u: Numbers) -> Numbers:
        """With its share, and without the constant that all normal densities have."""
        z = np.linalg.inv(self.root) @ (u - self.mean[:, None])
        return math.log(self.share) - np.log(np.diag(self.root)).sum() - np.einsum("ij,ij->j", z, z) / 2


class Mixture:
    def __init__(self, centres: Numbers, fitted: list[_Part]) -> None:
        """`centres` has a column for each design point, or other point on the surface."""
        n = len(centres)
        self.fitted = fitted
        squares = (centres**2).sum(axis=0)
        likely = np.exp((squares.min(initial=np.inf) - squares) / 2)
        likely = 0.9 * likely / likely.sum() + 0.1 / max(1, len(likely))
        self.centres = np.column_stack([*centres.T, *(part.mean for part in fitted)])
        self.shares = np.array([*(0.2 * likely), *(0.15 * part.share for part in fitted)])
        spread = math.sqrt(1 + (self.centres**2).sum(axis=0).min() / n)
        self.parts = [part._replace(share=0.6 * part.share) for part in fitted]
        self.parts.append(_Part(0.05, np.zeros(n), spread * np.eye(n)))
        self.total = self.shares.sum() + sum(part.share for part in self.parts)

    @property
    def cost(self) -> float:
        n = len(self.centres)
        return 2 + len(self.shares) * (0.3 + n / 200) + len(self.parts) * n * (0.2 + n / 200)

    def sample(self, random: np.random.Generator, size: int) -> Numbers:
        shares = np.array([*self.shares, *(part.share for part in self.parts)]) / self.total
        chosen = np.sort(np.searchsorted(np.cumsum(shares)[:-1], random.random(size)))
        edges = np.searchsorted(chosen, np.arange(len(self.shares), len(shares) + 1))
        u = random.standard_normal((len(self.centres), size))
        u[:, : edges[0]] += self.centres[:, chosen[: edges[0]]]
        for part, start, stop in zip(self.parts, edges, edges[1:], strict=False):
            u[:, start:stop] = part.root @ u[:, start:stop] + part.mean[:, None]
        return u

    def log_weights(self, u: Numbers) -> Numbers:
        """ln of the standard normal density over the mixture's."""
        half_square = np.einsum("ij,ij->j", u, u) / 2
        shifted = self.centres.T @ u + (np.log(self.shares) - (self.centres**2).sum(axis=0) / 2)[:, None]
        terms = np.vstack([shifted, *(part.log_density(u) + half_square for part in self.parts)])
        largest = terms.max(axis=0)
        return math.log(self.total) - largest - np.log(np.exp(terms - largest).sum(axis=0))


def importance_sampling(
    model: Model, random: np.random.Generator, centres: Numbers, failures: Numbers, target_cov: float
) -> Estimate | None:
    """An estimate, from as many samples as the target takes or the limit on work allows.

    `centres` are the design points and `failures` any samples of the failure region; one of them may be empty. The
    samples that shape the mixture are not used in the estimate, so it is unbiased.
    """
    mixture, scale = _adapted(model, random, centres, failures)
    effort = _SHARE * model.effort.left
    count, total, squares, undefined = 0, 0.0, 0.0, 0.0
    while True:
        _, log_weights, lost = _draw(model, mixture, random)
        weights = np.exp(log_weights - scale)
        count, total, squares = count + model.block, total + weights.sum(), squares + weights @ weights
        undefined += weights[lost].sum()
        cov = math.sqrt(max(0, squares / total**2 - 1 / count)) if total else math.inf
        spent = count * (model.cost + mixture.cost)
        if spent > effort or (count >= _LEAST_SAMPLES and not worth_going_on(cov, target_cov, spent, effort)):
            break
    method = "importance sampling about the design points and the failure regions found"
    return Estimate(total / count * math.exp(scale), cov, count, undefined / total, method) if total else None


def _adapted(model: Model, random: np.random.Generator, centres: Numbers, failures: Numbers) -> tuple[Mixture, float]:
    """The mixture, refitted to its own samples until they weigh evenly enough; and the logarithm of their weight."""
    mixture = Mixture(centres, _fit(failures, np.zeros(failures.shape[1]), centres, repeats=10))
    for done in range(_ROUNDS):
        blocks = [_draw(model, mixture, random) for _ in range(math.ceil(_PILOT / model.block))]
        u, log_weights = np.hstack([block[0] for block in blocks]), np.concatenate([block[1] for block in blocks])
        scale = float(np.logaddexp.reduce(log_weights, initial=-700.0))
        even = np.exp(2 * (log_weights - scale)).sum() < 20 / _PILOT and log_weights.size
        if failures.size:  # so that a region which this round has missed is not forgotten
            kept = np.full(failures.shape[1], scale + math.log(0.1 / failures.shape[1]))
            u, log_weights = np.hstack([u, failures]), np.concatenate([log_weights, kept])
        mixture = Mixture(centres, _fit(u, log_weights, centres) or mixture.fitted)
        if even and done:
            break
    return mixture, scale


def _draw(model: Model, mixture: Mixture, random: np.random.Generator) -> tuple[Numbers, Numbers, Numbers]:
    """The failing points of one block, the logarithms of their weights, and whether g is undefined at each."""
    u = mixture.sample(random, model.block)
    model.effort.spend(model.block * mixture.cost)
    g = model.g(u)
    failing = ~(g >= 0)
    return u[:, failing], mixture.log_weights(u[:, failing]), np.isnan(g[failing])


def _fit(u: Numbers, log_weights: Numbers, centres: Numbers, repeats: int = 1) -> list[_Part]:
    """Normal distributions that together cover weighted samples, each of which stands about `repeats` times."""
    if u.shape[1] < 10:
        return []
    weights = np.exp(log_weights - log_weights.max())
    weights = np.minimum(weights, weights.mean() * math.sqrt(len(weights)))  # lest one sample decide the fit
    weights /= weights.sum()
    size = 1 / (weights @ weights) / repeats
    groups = _groups(u, weights, centres, most=int(min(8, 1 + size / (10 * len(u)))))
    parts = []
    for group in np.unique(groups):
        share = weights[groups == group].sum()
        if share > 1e-4:
            parts.append(_Part(share, *_moments(u[:, groups == group], weights[groups == group] / share, repeats)))
    return parts


def _groups(u: Numbers, weights: Numbers, centres: Numbers, most: int) -> Numbers:
    """Each point's group, by weighted k-means from the design points and from points far from those."""
    means = list(centres.T[:most]) or [u @ weights]
    gaps = np.min([((u - mean[:, None]) ** 2).sum(axis=0) for mean in means], axis=0)
    while len(means) < most:
        mass = np.cumsum(weights * gaps**2)
        means.append(u[:, np.searchsorted(mass, mass[-1] / 2)])
        gaps = np.minimum(gaps, ((u - means[-1][:, None]) ** 2).sum(axis=0))
    found = np.array(means)
    for _ in range(5):
        groups = ((found**2).sum(axis=1)[:, None] / 2 - found @ u).argmin(axis=0)
        members = (groups == np.unique(groups)[:, None]) * (weights + 1e-300)
        found = members @ u.T / members.sum(axis=1)[:, None]
    return groups


def _moments(u: Numbers, weights: Numbers, repeats: int) -> tuple[Numbers, Numbers]:
    """The mean, and the Cholesky factor of the covariance, widened a little.

    With many variables, the noise in so many estimates would spoil the weights. So each is drawn towards a simpler
    one as far as it is uncertain: the mean to the origin, and the covariance to a multiple of the identity.
    """
    n, size, mean = len(u), 1 / (weights @ weights) / repeats, u @ weights
    covariance = ((u - mean[:, None]) * weights) @ (u - mean[:, None]).T
    variances = np.diag(covariance)
    trust, doubt = size / (size + n * n), (2 + n) / (size + 2 + n)
    common = (size * np.median(variances) + 2) / (size + 2)
    covariance = (1 - doubt) * (trust * covariance + (1 - trust) * np.diag(variances)) + doubt * common * np.eye(n)
    noise = variances.sum() / size
    return mean * max(0, 1 - noise / (mean @ mean + 1e-12)), np.linalg.cholesky((1 + 1 / n) * covariance)
