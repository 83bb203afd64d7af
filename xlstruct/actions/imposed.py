"""Imposed loads on buildings, to EN 1991-1-1:2002."""

from typing import Annotated

from xlstruct.actions.code_values import code_values
from xlstruct.combinations.rules import rule_set
from xlstruct.core import Arg, BadInput, Keywords, OutOfRange, look_up, step, worksheet_function

_IMPOSED = code_values("imposed")
_ALIASES = {
    **{"A floors": "A", "domestic": "A", "residential": "A", "office": "B", "offices": "B"},
    **{"A balcony": "A balconies", "E": "E1", "storage": "E1", "roof": "H", "roofs": "H"},
    **{f"category {use}": use for use in _IMPOSED["loads"]},
}
USES = Keywords(*_IMPOSED["loads"], aliases=_ALIASES)
_KINDS = Keywords("distributed", "concentrated", aliases={"uniform": "distributed", "point": "concentrated"})


@worksheet_function("IMPOSED_LOAD", unit="kN/m² or kN", clause="EN 1991-1-1 6.3", example='IMPOSED_LOAD("B")')
def imposed_load(
    category: Annotated[
        str, Arg('Use: "A", "A stairs", "A balconies", "B", "C1" to "C5", "D1", "D2", "E1", "F", "G" or "H"', read=USES)
    ],
    kind: Annotated[
        str, Arg('"distributed" for q_k in kN/m², "concentrated" for Q_k in kN', read=_KINDS)
    ] = "distributed",
) -> float:
    """Characteristic imposed load of a floor or a roof by its use: the recommended value, which annexes often change.

    A is homes; B offices; C assembly (1 tables, 2 fixed seats, 3 free movement, 4 sport, 5 crowds); D shops (2
    department stores); E1 storage; F and G vehicles up to 30 and 160 kN; H roofs reached only for maintenance. Q_k is
    for local checks; for F and G it is an axle load. Movable partitions are not included.
    """
    row = _IMPOSED["loads"][category]
    symbol, unit = ("q_k", "kN/m²") if kind == "distributed" else ("Q_k", "kN")
    return look_up(symbol, float(row[symbol]), "recommended value", category=category, unit=unit, clause=row["clause"])


@worksheet_function("IMPOSED_REDUCTION", clause="EN 1991-1-1 6.3.1.2", example='IMPOSED_REDUCTION("B", 40)')
def imposed_reduction(
    category: Annotated[str, Arg('Use: "A" to "D"', read=Keywords(*USES, "C", "D", aliases=_ALIASES))],
    area: Annotated[float | None, Arg("For α_A: the loaded area that the member carries", "m²", gt=0)] = None,
    storeys: Annotated[int | None, Arg("For α_n: the storeys of this use above the column or wall", ge=1)] = None,
) -> float:
    """Reduction factor for an imposed load: α_A for a large area, or α_n for a column or wall under several storeys.

    Give either area or storeys. The formulas and ψ0 are the recommended ones, for the categories A to D. Do not apply
    α_n to a load that ψ reduces as an accompanying action.
    """
    rule, letter = _IMPOSED["area"], category[0]
    if letter not in rule["least"]:
        raise OutOfRange(f'category is "{category}", but only loads of the categories A to D may be reduced')
    factor = rule_set("EN").psi(0, letter)
    psi0 = look_up("psi0", factor.value, "table", category=letter, clause=factor.clause)
    if area is not None and storeys is None:
        least = rule["least"][letter]
        alpha: float = min(1, max(least, 5 / 7 * psi0 + rule["A_0"] / area))
        formula = f"MIN(1, MAX({least}, 5 / 7 * psi0 + A_0 / A))"
        return step("alpha_A", alpha, formula, psi0=psi0, A_0=rule["A_0"], A=area, clause=rule["clause"])
    if storeys is not None and area is None:
        alpha = min(1, (2 + (storeys - 2) * psi0) / storeys)
        return step(
            "alpha_n", alpha, "MIN(1, (2 + (n - 2) * psi0) / n)", n=storeys, psi0=psi0, clause="EN 1991-1-1 (6.2)"
        )
    raise BadInput("give either area or storeys, and not both")
