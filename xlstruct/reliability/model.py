"""A limit state with its variables, as a function of independent standard normal variables u.

Arrays of points have one row for each random variable and one column for each point.
"""

import copy
import math
from collections.abc import Mapping, Sequence
from typing import Annotated, NamedTuple

import numpy as np

from xlstruct.core import Arg, BadInput, Grid, OutOfRange
from xlstruct.core.cells import show
from xlstruct.reliability.distributions import DISTRIBUTIONS, Constant, Distribution, distribution
from xlstruct.reliability.grammar import NAME, parse
from xlstruct.reliability.nataf import read_correlation, score_factor
from xlstruct.reliability.normal import Numbers

MAX_VARIABLES = 200
MAX_EFFORT = 5e8
"""What one call may spend, in draws of a normal number. It is counted, not timed, so a result never depends on the
speed of the machine."""


class Variable(NamedTuple):
    name: Annotated[str, Arg("Name", aliases=("variable", "symbol"))]
    distribution: Annotated[str, Arg("Distribution", read=DISTRIBUTIONS, aliases=("dist", "type"))]
    mean: Annotated[float, Arg("Mean", aliases=("mu", "μ", "value"))]
    sd: Annotated[float | None, Arg("Standard deviation", ge=0, aliases=("standard deviation", "sigma", "σ"))] = None


LimitState = Annotated[str, Arg('Limit state as text, failing below zero, such as "A*fy - D"')]
Variables = Annotated[
    Sequence[Variable], Arg("Rows of name, distribution, mean, standard deviation", max_size=MAX_VARIABLES)
]
Correlation = Annotated[
    Grid | None, Arg("Matrix of the variables' Pearson correlation coefficients", max_size=MAX_VARIABLES + 1)
]


class TooMuchWork(OutOfRange):
    """The call has spent all its effort, or would."""

    def __init__(self) -> None:
        super().__init__("the problem passes the limit on work for one cell; simplify g, or use fewer variables")


class Effort:
    """The work of one call so far."""

    def __init__(self) -> None:
        self.spent = 0.0

    def spend(self, amount: float) -> None:
        self.spent += amount
        if self.spent > MAX_EFFORT:
            raise TooMuchWork

    @property
    def left(self) -> float:
        return MAX_EFFORT - self.spent


class Model:
    def __init__(self, g: str, variables: Sequence[Variable], correlation: Grid | None) -> None:
        self.variables = tuple(variables)
        self.names = _checked_names(variables)
        self.distributions = [_distribution(variable) for variable in variables]
        self.random = [i for i, found in enumerate(self.distributions) if not isinstance(found, Constant)]
        """The positions of the random variables."""
        self.expression = parse(g, self.names, set(self.random))
        self.factor: Numbers = None
        """L, such that the variables' normal scores are L·u; None if they are independent."""
        if correlation is not None:
            matrix = read_correlation(correlation, self.names, self.not_constant)[np.ix_(self.random, self.random)]
            marginals = [self.distributions[i] for i in self.random]
            self.factor = score_factor(matrix, marginals, [self.names[i] for i in self.random])
        if not self.expression.nodes[-1].random:
            raise OutOfRange("g depends on no random variable, so it has no probability of failure")
        self.n = len(self.random)
        self.cost = self.expression.cost + sum(1 + self.distributions[i].cost for i in self.random)
        """The effort of drawing and evaluating one point u."""
        self.sample_cost = self.expression.cost + 1.3 * self.n if self.factor is None else self.cost
        """The effort of one point of `sample`."""
        self.effort = Effort()

    @property
    def not_constant(self) -> list[str]:
        """The names of the variables that are declared with a distribution, even if its deviation is 0."""
        return [variable.name for variable in self.variables if variable.distribution != "constant"]

    def position(self, name: str, argument: str) -> int:
        if name not in self.names:
            raise BadInput(f"{argument} names {show(name)}, which is not among the variables (case matters)")
        return self.names.index(name)

    def with_means(self, means: Mapping[int, float]) -> "Model":
        """The model with other means at these positions. Each keeps its coefficient of variation."""
        changed = copy.copy(self)
        changed.distributions = list(self.distributions)
        for i, mean in means.items():
            old = self.distributions[i]
            if old.sd and not (old.mean and mean / old.mean > 0):
                raise OutOfRange(f"the mean of {self.names[i]} cannot be scaled from {old.mean:g} to {mean:g}")
            sd = old.sd * mean / old.mean if old.sd else 0.0
            changed.distributions[i] = distribution(self.variables[i].distribution, mean, sd, self.names[i])
        return changed

    def means(self) -> list[Numbers]:
        return [np.float64(found.mean) for found in self.distributions]

    def scores(self, u: Numbers) -> Numbers:
        return u if self.factor is None else self.factor @ u

    def physical(self, u: Numbers) -> list[Numbers]:
        """Every variable's values at the points u."""
        x = self.means()
        for i, z in zip(self.random, self.scores(u), strict=True):
            x[i] = self.distributions[i].at(z)
        return x

    def describe(self, u: Numbers) -> str:
        """One point, by the variables that are farthest from their medians."""
        x, z = self.physical(u), np.round(np.abs(self.scores(u)), 4)
        order = [self.random[k] for k in np.argsort(-z, kind="stable") if self.random[k] in self.expression.used]
        listed = (f"{self.names[i]} = {self.tidy(i, x[i]):.5g}" for i in sorted(order[:6]))
        return ", ".join(listed) + (", …" if len(order) > 6 else "")

    def tidy(self, position: int, x: Numbers) -> float:
        """A variable's value, with what is zero but for round-off made zero."""
        found = self.distributions[position]
        noise = abs(x) < 1e-6 * found.sd and math.isclose(found.score(x), found.score(0.0), abs_tol=1e-6)
        return 0.0 if noise else float(x)

    def evaluate(self, x: Sequence[Numbers], points: int = 1, pieces: Numbers = None) -> list[Numbers]:
        """The values of the expression's nodes at physical values."""
        self.effort.spend(self.cost * (points + 300))
        return self.expression.values(x, pieces)

    def g(self, u: Numbers, pieces: Numbers = None) -> Numbers:
        return self.evaluate(self.physical(u), u[0].size, pieces)[-1] + np.zeros(u.shape[1:])

    def pieces(self, u: Numbers) -> Numbers:
        """The piece of g that each point lies in: one row for each switch."""
        if not self.expression.switches:
            return np.empty((0, u.shape[1]), bool)
        return self.expression.pieces(self.evaluate(self.physical(u), u.shape[1]))

    def gradient(
        self, u: Numbers, pieces: Numbers, weights: dict[int, Numbers] | None = None
    ) -> tuple[list[Numbers], Numbers]:
        """The nodes' values, and the gradient by u of g, or of a weighted sum of nodes."""
        x = self.physical(u)
        values = self.evaluate(x, 3 * u.shape[1] + 600, pieces)
        by_x = self.expression.derivatives(values, pieces, weights or {len(values) - 1: 1.0})
        by_score = np.zeros(u.shape)
        for row, (i, z) in enumerate(zip(self.random, self.scores(u), strict=True)):
            if i in by_x:
                by_score[row] = by_x[i] * self.distributions[i].slope(z, x[i])
        return values, by_score if self.factor is None else self.factor.T @ by_score

    def sample(self, random: np.random.Generator, size: int) -> Numbers:
        """g at random points. Independent variables are drawn directly, which is faster than through u."""
        if self.factor is not None:
            x = self.physical(random.standard_normal((self.n, size)))
        else:
            x = self.means()
            for i in self.random:
                if i in self.expression.used:
                    x[i] = self.distributions[i].sample(random, size)
        self.effort.spend(self.sample_cost * size)
        return self.expression.values(x)[-1] + np.zeros(size)

    @property
    def block(self) -> int:
        """How many points to evaluate at once, for memory to stay small."""
        return min(16_384, 2_000_000 // (len(self.expression.nodes) + 3 * self.n))


def _checked_names(variables: Sequence[Variable]) -> list[str]:
    names: list[str] = []
    for name, *_ in variables:
        if not NAME.fullmatch(name):
            raise BadInput(f"{show(name)} cannot name a variable: use letters, digits and _, starting with a letter")
        if name in names:
            raise BadInput(f"variables has two rows for {show(name)}")
        names.append(name)
    return names


def _distribution(variable: Variable) -> Distribution:
    if variable.sd is None and variable.distribution != "constant":
        raise BadInput(f'the standard deviation of {variable.name} is blank; give it, or make it a "constant"')
    return distribution(variable.distribution, variable.mean, variable.sd or 0.0, variable.name)
