"""The worst of all live-load patterns, by superposition.

An effect is linear in the loads, so its worst pattern loads exactly the spans whose own contribution is adverse. That
takes n unit loads in place of 2^n patterns.
"""

import functools
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from xlstruct.analysis.beam.model import Beam
from xlstruct.analysis.beam.solver import left_states
from xlstruct.analysis.equations import Array
from xlstruct.analysis.polynomials import NOISE, first_largest, roots, turning_points
from xlstruct.combinations.expressions import Expression, value_of

Factors = Sequence[tuple[float, float]]
"""Every pair of factors on the permanent and on the live load that a code allows."""


def factor_pairs(expressions: Sequence[Expression]) -> Factors:
    """For a single variable action, which leads wherever one does."""
    pairs = set()
    for expression in expressions:
        live = (expression.leading or expression.accompanying)[0]
        for permanent in (expression.unfavourable, expression.favourable):
            pairs.add((value_of(permanent), 0.0 if live is None else value_of(live)))
    return sorted(pairs)


@dataclass(frozen=True)
class UnitEffects:
    """What 1 kN/m on each span in turn gives. The last axis of every array is the loaded span."""

    lengths: Array
    w_0: Array
    theta_0: Array
    M_0: Array
    V_0: Array
    """At the left end of each span."""

    def moments(self, spans: list[int], t: Array) -> Array:
        """By span and by section; `t` holds each span's sections, from its left end."""
        M = self.M_0[spans, None] + self.V_0[spans, None] * t[:, :, None]
        M[range(len(t)), :, spans] -= t**2 / 2
        return _denoised(M, self.lengths**2)

    def shears(self, spans: list[int], t: Array) -> Array:
        V = np.repeat(self.V_0[spans, None], t.shape[1], axis=1)
        V[range(len(t)), :, spans] -= t
        return _denoised(V, self.lengths)

    def reactions(self, node: int) -> Array:
        R = self.V_0[node].copy() if node < len(self.lengths) else np.zeros(node)
        if node:
            R -= self.V_0[node - 1]
            R[node - 1] += self.lengths[node - 1]
        return _denoised(R, self.lengths)


def _denoised(effects: Array, scale: Array) -> Array:
    effects[np.abs(effects) < NOISE * scale] = 0
    return effects


@functools.lru_cache(maxsize=16)
def unit_effects(beam: Beam) -> UnitEffects:
    L, f = np.array(beam.lengths), np.array(beam.flexibilities)
    n = len(L)
    from_loads = np.zeros((n, 4, n))
    from_loads[range(n), :, range(n)] = np.transpose([f * L**4 / 24, f * L**3 / 6, -(L**2) / 2, -L])
    states = left_states(beam, from_loads, np.zeros((n + 1, n)))
    w_0, theta_0, M_0, V_0 = states.transpose(1, 0, 2).copy()
    return UnitEffects(L, w_0, theta_0, _denoised(M_0, L**2), _denoised(V_0, L))


def bounds(effects: Array, g: Array, q: Array, factors: Factors) -> tuple[Array, Array]:
    """The largest and the smallest design value of unit effects. The permanent load takes one factor on all spans."""
    G, Q = effects @ g, effects * q
    gamma_G, gamma_Q = np.array(factors).T
    permanent = G[..., None] * gamma_G
    most, least = np.maximum(Q, 0).sum(axis=-1, keepdims=True), np.minimum(Q, 0).sum(axis=-1, keepdims=True)
    return (permanent + most * gamma_Q).max(axis=-1), (permanent + least * gamma_Q).min(axis=-1)


def sagging_peaks(unit: UnitEffects, spans: list[int], g: Array, q: Array, factors: Factors) -> Array:
    """Where the upper envelope of the moment peaks in each span, from its left end; the leftmost of equal peaks.

    Live load on another span gives a straight line here, which changes sign at most once. Walking along the span thus
    meets at most n patterns of the other spans. With this span loaded or not, each gives a parabola, and the envelope's
    peak is the highest of theirs.
    """
    rows, L = np.arange(len(spans)), unit.lengths[spans, None]
    at_left = np.array([unit.M_0[spans], unit.V_0[spans]])
    lines = at_left * q
    own = lines[:, rows, spans, None]
    lines[:, rows, spans] = 0
    loaded_at_start = lines[0] > 0
    changes = loaded_at_start != (lines[0] + lines[1] * L > 0)
    order = np.divide(-lines[0], lines[1], out=np.zeros_like(lines[0]), where=changes).argsort()
    steps = (lines * np.sign(lines[1]) * changes)[:, rows[:, None], order]
    others = np.concatenate([(lines * loaded_at_start).sum(axis=2, keepdims=True), steps], axis=2).cumsum(axis=2)

    # The axes are now: pair of factors, this span loaded or not, span, pattern of the others.
    gamma_G, gamma_Q = np.array(factors).T[:, :, None, None, None]
    loaded = np.array([0.0, 1.0])[:, None, None]
    M, V = (gamma_G * (at_left[i] @ g)[:, None] + gamma_Q * (others[i] + loaded * own[i]) for i in (0, 1))
    load = gamma_G * g[spans, None] + gamma_Q * loaded * q[spans, None]
    t = np.where(V * L - load * L**2 / 2 > NOISE * (np.abs(M) + np.abs(V) * L), L, 0)
    np.divide(V, load, out=t, where=(V > 0) & (load * L > V))
    peaks, axes = M + V * t - load * t**2 / 2, (0, 1, 3)
    least = peaks.max(axis=axes) - NOISE * np.abs(peaks).max(axis=axes)
    leftmost: Array = np.where(peaks >= least[:, None], t, np.inf).min(axis=axes)
    return leftmost


def deflection_peak(beam: Beam, span: int, g: Array, q: Array) -> tuple[float, Array]:
    """Where a span deflects most under g and the worst pattern of q, from its left end; and the unit effects there.

    The worst pattern changes only where one span's contribution changes sign. In between, the envelope is one quartic.
    """
    unit, L, f = unit_effects(beam), beam.lengths[span], beam.flexibilities[span]
    own = np.arange(len(g)) == span
    terms = [unit.w_0[span], unit.theta_0[span], -f * unit.M_0[span] / 2, -f * unit.V_0[span] / 6, f * own / 24]
    quartics = np.array(terms) * L ** np.arange(5)[:, None]  # in t / L, by power and by loaded span
    sizes = np.abs(quartics).sum(axis=0)

    def effects(share: float) -> Array:
        return _denoised(share ** np.arange(5) @ quartics, sizes)

    felt = np.abs(sizes * q) > NOISE * np.abs(sizes * q).max()
    changes = sorted({0.0, 1.0, *(root for quartic in quartics.T[felt].tolist() for root in roots(quartic))})
    shares = list(changes)
    for start, end in pairwise(changes):
        loads = g + q * (q * effects((start + end) / 2) > 0)
        shares += (share for share in turning_points((quartics @ loads).tolist(), 1) if start < share < end)
    peak = first_largest(sorted(shares), lambda share: float(bounds(effects(share), g, q, [(1, 1)])[0]))
    return peak * L, effects(peak)
