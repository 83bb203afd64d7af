"""FORM and crude Monte Carlo on g = R − G − Q, against OpenTURNS and plain numpy.

Every run builds its model from the text and the moments, and solves it afresh: nothing is kept between calls.
"""

import math
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from benchmarks.measure import Figure, best_times, peak_megabytes
from xlstruct import call

G = "R - G - Q"
VARIABLES = [["R", "lognormal", 300, 30], ["G", "normal", 80, 8], ["Q", "gumbel", 60, 18]]
SAMPLES = 1_000_000
_BLOCK = 10_000


def _openturns_event(ot: Any) -> tuple[Any, Any]:
    marginals = [
        ot.LogNormalMuSigma(300, 30).getDistribution(),
        ot.Normal(80, 8),
        ot.GumbelMuSigma(60, 18).getDistribution(),
    ]
    joint = ot.JointDistribution(marginals)
    margin = ot.CompositeRandomVector(ot.SymbolicFunction(["R", "G", "Q"], [G]), ot.RandomVector(joint))
    return joint.getMean(), ot.ThresholdEvent(margin, ot.Less(), 0)


def _openturns_form(ot: Any, make_solver: Callable[[], Any]) -> float:
    mean, event = _openturns_event(ot)
    solver = make_solver()
    solver.setStartingPoint(mean)
    form = ot.FORM(solver, event)
    form.run()
    return float(form.getResult().getHasoferReliabilityIndex())


def _openturns_sampling(ot: Any) -> None:
    simulation = ot.ProbabilitySimulationAlgorithm(_openturns_event(ot)[1], ot.MonteCarloExperiment())
    simulation.setBlockSize(_BLOCK)
    simulation.setMaximumOuterSampling(SAMPLES // _BLOCK)
    simulation.setMaximumCoefficientOfVariation(-1)
    simulation.run()


def _numpy_sampling() -> float:
    random, log_sd, scale = np.random.default_rng(1), math.sqrt(math.log1p(0.01)), 18 * math.sqrt(6) / math.pi
    R = random.lognormal(math.log(300) - log_sd**2 / 2, log_sd, SAMPLES)
    return float(
        np.mean(random.normal(80, 8, SAMPLES) + random.gumbel(60 - np.euler_gamma * scale, scale, SAMPLES) > R)
    )


def run() -> Iterator[Figure]:
    import openturns as ot

    ot.TBB.Disable()
    solvers = {
        "AbdoRackwitz": ot.AbdoRackwitz,
        "SQP": ot.SQP,
        "Cobyla": ot.Cobyla,
        "SLSQP": partial(ot.NLopt, "LD_SLSQP"),
    }
    theirs = [partial(_openturns_form, ot, solver) for solver in solvers.values()]
    form = partial(call, "FORM_BETA", G, VARIABLES)
    if any(abs(solve() - form()) > 1e-4 for solve in theirs):
        raise ValueError("xlstruct and OpenTURNS disagree on β")
    ours, *times = best_times(form, *theirs, repeats=40)
    fastest, name = min(zip(times, solvers, strict=True))
    yield Figure("FORM_BETA with all its starts", ours, f"OpenTURNS' fastest solver ({name})", fastest, at_most=1)

    sample = partial(call, "MONTE_CARLO_PF", G, VARIABLES, None)
    ours, openturns, numpy = best_times(partial(sample, SAMPLES), partial(_openturns_sampling, ot), _numpy_sampling)
    yield Figure("MONTE_CARLO_PF, a million samples", ours, "OpenTURNS", openturns, at_most=0.5)
    yield Figure("MONTE_CARLO_PF, a million samples", ours, "plain numpy", numpy)
    many, few = (peak_megabytes(partial(sample, samples)) for samples in (10 * SAMPLES, SAMPLES))
    yield Figure("Memory for ten million samples", many, "one million", few, at_most=1.1, unit="MB")
