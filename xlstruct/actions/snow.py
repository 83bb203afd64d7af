"""Snow loads to EN 1991-1-3:2003."""

from typing import Annotated

from xlstruct.core import Arg, step, worksheet_function

GroundSnow = Annotated[float, Arg("Characteristic snow load on the ground", "kN/m²", ge=0)]
Pitch = Annotated[float, Arg("Roof pitch", "°", ge=0, le=90)]
Exposure = Annotated[float, Arg("Exposure coefficient: 0.8 windswept, 1 normal, 1.2 sheltered", gt=0)]
Thermal = Annotated[float, Arg("Thermal coefficient: below 1 only for a roof that melts its snow", gt=0)]
SlidingBlocked = Annotated[bool, Arg("TRUE if a fence or a parapet stops the snow from sliding off")]


def shape_coefficient(pitch: float, sliding_blocked: bool) -> float:
    """μ1 of one roof slope."""
    mu1 = 0.8 * min(1, max(0, (60 - pitch) / 30))
    formula = "0.8 * MIN(1, MAX(0, (60 - pitch) / 30))"
    if sliding_blocked:
        return step("mu1", max(mu1, 0.8), f"MAX({formula}, 0.8)", pitch=pitch, clause="EN 1991-1-3 5.3.2(2)")
    return step("mu1", mu1, formula, pitch=pitch, clause="EN 1991-1-3 Table 5.2")


@worksheet_function("SNOWLOAD", unit="kN/m²", clause="EN 1991-1-3 (5.1)", example="SNOWLOAD(3.25, 45)")
def roof_snow_load(
    sk: GroundSnow, pitch: Pitch = 0, Ce: Exposure = 1, Ct: Thermal = 1, sliding_blocked: SlidingBlocked = False
) -> float:
    """Characteristic snow load on a roof, undrifted, per square metre of plan."""
    mu1 = shape_coefficient(pitch, sliding_blocked)
    return step("s", mu1 * Ce * Ct * sk, "mu1 * Ce * Ct * sk", mu1=mu1, Ce=Ce, Ct=Ct, sk=sk)
