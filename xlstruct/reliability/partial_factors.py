"""Partial factors by the design value method of EN 1990 Annex C."""

from statistics import NormalDist
from typing import Annotated

from xlstruct.core import Arg, OutOfRange, step, worksheet_function
from xlstruct.reliability.index import Distribution

Variation = Annotated[float, Arg("Coefficient of variation: standard deviation over mean", ge=0)]
Fractile = Annotated[float, Arg("Probability of not exceeding the characteristic value", gt=0, lt=1)]
TargetBeta = Annotated[float, Arg("Target reliability index", ge=0)]
Sensitivity = Annotated[float, Arg("Sensitivity factor; its sign is ignored", ge=-1, le=1)]


def _characteristic(symbol: str, cov: float, fractile: float) -> float:
    """The characteristic value of a normal variable whose mean is 1."""
    k = step("k", NormalDist().inv_cdf(fractile), "NORM.S.INV(fractile)", fractile=fractile)
    value = step(symbol, 1 + k * cov, "1 + k * cov", unit="× mean", k=k, cov=cov)
    if value <= 0:
        raise OutOfRange(f"cov is {cov:g}, but must be less than {-1 / k:.4g} for a positive characteristic value")
    return value


@worksheet_function("GAMMA_R", clause="EN 1990 C7", example="GAMMA_R(0.14)")
def resistance_factor(
    cov: Variation,
    fractile: Fractile = 0.05,
    beta_t: TargetBeta = 3.8,
    alpha: Sensitivity = 0.8,
    dist: Distribution = "normal",
) -> float:
    """Partial factor R_k / R_d on a resistance, for a target reliability."""
    alpha = abs(alpha)
    R_k = _characteristic("R_k", cov, fractile)
    R_d = 1 - alpha * beta_t * cov
    if R_d <= 0:
        raise OutOfRange(
            f"cov is {cov:g}, but must be less than {1 / (alpha * beta_t):.4g} for a positive design value"
        )
    step("R_d", R_d, "1 - alpha * beta_t * cov", unit="× mean", alpha=alpha, beta_t=beta_t, cov=cov)
    return step("gamma_R", R_k / R_d, "R_k / R_d", R_k=R_k, R_d=R_d)


@worksheet_function("GAMMA_E", clause="EN 1990 C7", example="GAMMA_E(0.4, 0.95)")
def load_factor(
    cov: Variation,
    fractile: Fractile,
    beta_t: TargetBeta = 3.8,
    alpha: Sensitivity = 0.7,
    dist: Distribution = "normal",
) -> float:
    """Partial factor E_d / E_k on a load effect, for a target reliability."""
    alpha = abs(alpha)
    E_k = _characteristic("E_k", cov, fractile)
    E_d = 1 + alpha * beta_t * cov
    step("E_d", E_d, "1 + alpha * beta_t * cov", unit="× mean", alpha=alpha, beta_t=beta_t, cov=cov)
    return step("gamma_E", E_d / E_k, "E_d / E_k", E_d=E_d, E_k=E_k)
