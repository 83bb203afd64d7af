"""The reliability index of a resistance against a load effect."""

import math
from typing import Annotated

from xlstruct.core import Arg, Keywords, OutOfRange, step, worksheet_function

Distribution = Annotated[str, Arg('Distribution: "normal"', read=Keywords("normal"))]


@worksheet_function("BETA", clause="EN 1990 C5", example="BETA(3, 0.3, 2, 0.5)")
def reliability_index(
    mu_R: Annotated[float, Arg("Mean of the resistance")],
    sd_R: Annotated[float, Arg("Standard deviation of the resistance", ge=0)],
    mu_E: Annotated[float, Arg("Mean of the load effect, in the resistance's unit")],
    sd_E: Annotated[float, Arg("Standard deviation of the load effect", ge=0)],
    dist_R: Distribution = "normal",
    dist_E: Distribution = "normal",
) -> float:
    """Reliability index β of a resistance R against an independent load effect E."""
    if sd_R == sd_E == 0:
        raise OutOfRange("sd_R and sd_E are both 0, but β needs at least one of them to be more than 0")
    mu_g = step("mu_g", mu_R - mu_E, "mu_R - mu_E", mu_R=mu_R, mu_E=mu_E)
    sd_g = step("sd_g", math.hypot(sd_R, sd_E), "SQRT(sd_R^2 + sd_E^2)", sd_R=sd_R, sd_E=sd_E)
    return step("beta", mu_g / sd_g, "mu_g / sd_g", mu_g=mu_g, sd_g=sd_g)
