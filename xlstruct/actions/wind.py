"""Wind speed and velocity pressure, to EN 1991-1-4:2005."""

import math
from typing import Annotated

from xlstruct.actions.code_values import code_values
from xlstruct.core import Arg, Keywords, look_up, step, worksheet_function

WIND = code_values("wind")
_PEAK = WIND["peak"]
TERRAINS = Keywords("0", "I", "II", "III", "IV", aliases={"1": "I", "2": "II", "3": "III", "4": "IV"})
WIND_CODES = Keywords(*WIND["terrain"])


@worksheet_function("WIND_VB", unit="m/s", clause="EN 1991-1-4 (4.1)", example="WIND_VB(26, 1, 1, 100)")
def basic_wind_speed(
    vb0: Annotated[float, Arg("Fundamental value of the basic wind speed, from the national annex", "m/s", ge=0)],
    c_dir: Annotated[float, Arg("Directional factor", gt=0)] = 1,
    c_season: Annotated[float, Arg("Season factor", gt=0)] = 1,
    return_period: Annotated[float, Arg("Return period", "years", gt=1, le=1e6)] = 50,
) -> float:
    """Basic wind speed: the 10-minute mean at 10 m above open country, for a direction, a season and a return period.

    Some annexes, Norway's and the UK's among them, add a factor for altitude: include it in vb0.
    """
    rule = WIND["probability"]
    K, n = rule["K"], rule["n"]
    c_prob: float = ((1 - K * math.log(-math.log1p(-1 / return_period))) / (1 - K * math.log(-math.log1p(-0.02)))) ** n
    formula = f"((1 - {K} * LN(-LN(1 - 1 / T))) / (1 - {K} * LN(-LN(0.98))))^{n}"
    step("c_prob", c_prob, formula, T=return_period, clause=rule["clause"])
    factors = {"c_dir": c_dir, "c_season": c_season, "c_prob": c_prob, "vb0": vb0}
    return step("v_b", math.prod(factors.values()), " * ".join(factors), factors)


@worksheet_function("WIND_PRESSURE", unit="kN/m²", clause="EN 1991-1-4 (4.10)", example="WIND_PRESSURE(26)")
def velocity_pressure(
    v: Annotated[float, Arg("Wind speed", "m/s", ge=0)],
    rho: Annotated[float, Arg("Density of the air", "kg/m³", gt=0)] = _PEAK["rho"],
) -> float:
    """Velocity pressure of a steady wind, ½ρv². For the gusts that a building is designed for, use WIND_QP."""
    return step("q", 0.5 * rho * v**2 / 1000, "0.5 * rho * v^2 / 1000", rho=rho, v=v)


@worksheet_function("WIND_QP", unit="kN/m²", clause=_PEAK["clause"], example='WIND_QP(26, 8, "III")')
def peak_velocity_pressure(
    vb: Annotated[float, Arg("Basic wind speed", "m/s", ge=0)],
    z: Annotated[float, Arg("Height above the ground", "m", ge=0, le=_PEAK["z_max"])],
    terrain: Annotated[
        str, Arg("Terrain category: 0 sea, I lakes, II open, III suburbs, IV city; or 0 to 4", read=TERRAINS)
    ],
    code: Annotated[str, Arg('"EN" for the recommended terrain values, "NO" for Norway\'s', read=WIND_CODES)] = "EN",
    c_o: Annotated[float, Arg("Orography factor: above 1 on a hill or a cliff", gt=0)] = 1,
) -> float:
    """Peak velocity pressure at a height above the ground, gusts included.

    Below the terrain's z_min the pressure is that at z_min. A change of terrain upwind, and tall or close neighbours
    (Annex A), are not covered. Other national annexes, such as the UK's, the Dutch and the German, have other profiles.
    """
    table = WIND["terrain"][code]
    row, clause = table[terrain], table["clause"]
    z0 = look_up("z0", row["z0"], "table", terrain=terrain, unit="m", clause=clause)
    z_min = look_up("z_min", row["z_min"], "table", terrain=terrain, unit="m", clause=clause)
    k_r = look_up("k_r", row["k_r"], "table", terrain=terrain, clause=clause) if "k_r" in row else _terrain_factor(z0)
    known = {"k_r": k_r, "z": z, "z_min": z_min, "z0": z0, "c_o": c_o, "vb": vb, "k_I": _PEAK["k_I"]}
    profile = math.log(max(z, z_min) / z0)
    c_r = step("c_r", k_r * profile, "k_r * LN(MAX(z, z_min) / z0)", known, clause="EN 1991-1-4 (4.4)")
    v_m = step("v_m", c_r * c_o * vb, "c_r * c_o * vb", known, c_r=c_r, unit="m/s", clause="EN 1991-1-4 (4.3)")
    I_v = _PEAK["k_I"] / (c_o * profile)
    step("I_v", I_v, "k_I / (c_o * LN(MAX(z, z_min) / z0))", known, clause="EN 1991-1-4 (4.7)")
    gust, rho = _PEAK["gust"], _PEAK["rho"]
    q_p: float = (1 + gust * I_v) * 0.5 * rho * v_m**2 / 1000
    return step("q_p", q_p, f"(1 + {gust} * I_v) * 0.5 * rho * v_m^2 / 1000", I_v=I_v, rho=rho, v_m=v_m)


def _terrain_factor(z0: float) -> float:
    rule, z0_II = WIND["terrain_factor"], WIND["terrain"]["EN"]["II"]["z0"]
    k_r: float = rule["factor"] * (z0 / z0_II) ** rule["exponent"]
    return step("k_r", k_r, f"{rule['factor']} * (z0 / {z0_II})^{rule['exponent']}", z0=z0, clause=rule["clause"])
