"""Normal density curves, for charts."""

from xlstruct.templates.kit import Column, Page, Series


def density_curves(data: Page, *curves: tuple[str, object, object]) -> list[Series]:
    """One table for all the curves. Each is given by its name and the formulas of its mean and standard deviation."""
    columns = []
    for index, (name, mean, sd) in enumerate(curves):
        density = f"NORM.DIST({{{2 * index}}}, {mean}, {sd}, FALSE)"
        columns.append(Column(name, formula=f"{mean} + {sd} * ({{n}} - 21) / 5", number_format="0"))
        columns.append(Column("Density", formula=density, number_format="0.00000"))
    table = data.table(*columns, rows=41)
    return [Series(name, table.column(2 * i), table.column(2 * i + 1)) for i, (name, _, _) in enumerate(curves)]
