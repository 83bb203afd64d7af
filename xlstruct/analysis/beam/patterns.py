"""The worst of all live-load patterns, by superposition.

An effect is linear in the loads, so its worst pattern loads exactly the spans whose own contribution is adverse. That
takes n unit loads in place of 2^n patterns.
"""

import functools
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from xlstruct.analysis.beam.model import Beam
from xlstruct.analysis.beam.solver import left_states
from xlstruct.analysis.equations import Array
from xlstruct.analysis.polynomials import NOISE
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
    M_0: Array
    V_0: Array
    """At the left end of each span."""

    def moments(self, span: int, t: Array) -> Array:
        M = self.M_0[span] + self.V_0[span] * t[:, None]
        M[:, span] -= t**2 / 2
        return _denoised(M, self.lengths**2)

    def shears(self, span: int, t: Array) -> Array:
        V = np.tile(self.V_0[span], (len(t), 1))
        V[:, span] -= t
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
    return UnitEffects(L, _denoised(states[:, 2].copy(), L**2), _denoised(states[:, 3].copy(), L))


def largest(effects: Array, g: Array, q: Array, factors: Factors) -> Array:
    """The largest design value of each row of unit effects. The permanent load takes one factor on all spans."""
    G, Q = effects @ g, np.maximum(effects * q, 0).sum(axis=-1)
    worst: Array = np.max([gamma_G * G + gamma_Q * Q for gamma_G, gamma_Q in factors], axis=0)
    return worst


def sagging_peak(unit: UnitEffects, span: int, g: Array, q: Array, factors: Factors) -> float:
    """Where the upper envelope of the moment peaks, from the span's left end; the leftmost of equal peaks.

    Live load on another span gives a straight line here, which changes sign at most once. Walking along the span thus
    meets at most n patterns of the other spans. With this span loaded or not, each gives a parabola, and the envelope's
    peak is the highest of theirs.
    """
    L, M_0, V_0 = unit.lengths[span], unit.M_0[span], unit.V_0[span]
    lines = np.stack([M_0 * q, V_0 * q])
    own = lines[:, span].copy()
    lines[:, span] = 0
    loaded_at_start, loaded_at_end = lines[0] > 0, lines[0] + lines[1] * L > 0
    changing = lines[:, loaded_at_start != loaded_at_end]
    changing = changing[:, np.argsort(-changing[0] / changing[1])]
    changes = np.hstack([lines[:, loaded_at_start].sum(axis=1, keepdims=True), changing * np.sign(changing[1])])
    others = changes.cumsum(axis=1)

    gamma_G, gamma_Q = np.array(factors).T[:, :, None, None]
    loaded = np.array([[0.0], [1.0]])
    M = gamma_G * (M_0 @ g) + gamma_Q * (others[0] + loaded * own[0])
    V = gamma_G * (V_0 @ g) + gamma_Q * (others[1] + loaded * own[1])
    load = gamma_G * g[span] + gamma_Q * loaded * q[span]
    rise = V * L - load * L**2 / 2
    t = np.where(rise > NOISE * (np.abs(M) + np.abs(V) * L), L, 0)
    np.divide(V, load, out=t, where=(V > 0) & (load * L > V))
    peaks = M + V * t - load * t**2 / 2
    return float(t[peaks >= peaks.max() - NOISE * np.abs(peaks).max()].min())
