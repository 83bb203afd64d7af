"""Single-span beams in closed form."""

from typing import Annotated

from xlstruct.core import Arg, OutOfRange, step, worksheet_function

LineLoad = Annotated[float, Arg("Uniform load, positive down", "kN/m")]
Span = Annotated[float, Arg("Span", "m", gt=0)]
PointLoad = Annotated[float, Arg("Point load, positive down", "kN")]
LoadPosition = Annotated[float | None, Arg("Distance from the left support to P; midspan if left out", "m", ge=0)]


@worksheet_function("MMAX_SSB", unit="kNm", clause="Statics", example="MMAX_SSB(10, 8, 20, 2)")
def max_moment(q: LineLoad, L: Span, P: PointLoad = 0, a: LoadPosition = None) -> float:
    """Bending moment of largest magnitude in a simply supported beam, wherever it lies. Sagging is positive."""
    a = L / 2 if a is None else a
    if a > L:
        raise OutOfRange(f"a is {a:g} m, but must be at most the span L = {L:g} m")
    if P == 0:
        return step("M", q * L**2 / 8, "q * L^2 / 8", q=q, L=L)
    R_A = step("R_A", q * L / 2 + P * (L - a) / L, "q * L / 2 + P * (L - a) / L", unit="kN", q=q, L=L, P=P, a=a)

    def moment(x: float) -> float:
        return R_A * x - q * x**2 / 2 - P * max(0, x - a)

    # The moment peaks under the point load, or where the shear passes through zero on either side of it.
    places = {"a": a}
    if q and 0 < R_A / q < a:
        places["R_A / q"] = R_A / q
    if q and a < (R_A - P) / q < L:
        places["(R_A - P) / q"] = (R_A - P) / q
    formula, x = max(places.items(), key=lambda place: (abs(moment(place[1])), moment(place[1])))
    step("x", x, formula, unit="m", a=a, R_A=R_A, P=P, q=q)
    return step("M", moment(x), "R_A * x - q * x^2 / 2 - P * MAX(0, x - a)", R_A=R_A, x=x, q=q, P=P, a=a)
