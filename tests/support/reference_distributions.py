"""scipy's distributions by mean and standard deviation, as a reference."""

import math

from scipy import optimize, special, stats

KINDS = ("normal", "lognormal", "gumbel", "weibull", "gamma", "uniform", "exponential")


def reference(kind, mean, sd):
    if kind == "lognormal":
        return stats.lognorm(math.sqrt(math.log(1 + (sd / mean) ** 2)), scale=mean**2 / math.hypot(mean, sd))
    if kind == "weibull":
        shape = optimize.brentq(
            lambda k: special.gamma(1 + 2 / k) / special.gamma(1 + 1 / k) ** 2 - 1 - (sd / mean) ** 2, 0.2, 5000
        )
        return stats.weibull_min(shape, scale=mean / special.gamma(1 + 1 / shape))
    if kind == "gamma":
        return stats.gamma((mean / sd) ** 2, scale=sd**2 / mean)
    family = {"normal": stats.norm, "gumbel": stats.gumbel_r, "uniform": stats.uniform, "exponential": stats.expon}[
        kind
    ]
    scale = sd / family.std()
    return family(mean - scale * family.mean(), scale)
