from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book, Column, Page, Series
from xlstruct.templates.kit.diagrams import chart_table
from xlstruct.templates.lectures.sources import NTNU


@template("Cable and arch", f"{NTNU}, lecture 2")
def cable_and_arch(book: Book) -> None:
    """The pull of a hanging chain on its supports, the catenary beside the parabola, and the thrust of an arch."""
    page, data = book.page(), book.chart_data()
    _chain(page, data)
    _arch(page, data)
    page.compare(("Horizontal force of the chain", "not given", "H_chain", "kN", "The lecture leaves it as a task"))


def _chain(page: Page, data: Page) -> None:
    page.heading("A chain under its own weight")
    page.input("length", "Length of the chain", 7, "m", symbol="l", gt=0)
    page.input("span", "Distance between the supports", 5, "m", symbol="s", gt=0, note="Less than the length")
    page.input("mass", "Mass of the chain", 450, "kg", symbol="m", gt=0)
    page.calc("weight", "Weight per metre", "mass * 9.81 / (1000 * length)", "kN/m", symbol="w")
    page.calc("H_chain", "Horizontal force", "CATENARY_H(span, length, weight)", "kN", symbol="H", key=True)
    page.calc("V_chain", "Vertical force at each support", "weight * length / 2", "kN", symbol="V")
    page.calc("T_max", "Largest tension", "SQRT(H_chain^2 + V_chain^2)", "kN")
    page.calc("sag", "Sag", "(T_max - H_chain) / weight", "m", symbol="f")
    as_deck = "PARABOLA_H(weight * length / span, span, sag)"
    page.calc("H_deck", "H if that weight hung as a level deck", as_deck, "kN", note="A parabola of the same sag")

    catenary = chart_table(data, "Catenary", "CATENARY_SHAPE(span, length, weight)")
    data.heading("Parabola, and the force against the span")
    table = data.table(
        Column("x [m]", formula="span * ({n} - 1) / 40"),
        Column("Sag [m]", formula="4 * sag * {0} * (span - {0}) / span^2"),
        Column("s [m]", formula="length * {n} / 41.5"),
        Column("H [kN]", formula="CATENARY_H({2}, length, weight)"),
        rows=41,
    )
    point = data.table(Column("s [m]", formula="span"), Column("H [kN]", formula="H_chain"), rows=1)
    page.chart(
        "Catenary and parabola of the same sag",
        Series("Catenary: load along the chain", catenary.column(0), catenary.column(1)),
        Series("Parabola: load along the span", table.column(0), table.column(1), "dashed"),
        x="x [m]",
        y="Sag [m]",
        x_axis={"label_position": "high"},
        y_axis={"reverse": True, "min": 0},
    )
    page.chart(
        "The force grows without limit as the chain is pulled taut",
        Series("Any span", table.column(2), table.column(3)),
        Series("This span", point.column(0), point.column(1), "points"),
        x="Distance between the supports s [m]",
        y="H [kN]",
        rows=15,
    )


def _arch(page: Page, data: Page) -> None:
    page.heading("A parabolic arch (illustrative)")
    page.input("arch_span", "Span", 20, "m", symbol="L", gt=0)
    page.input("rise", "Rise", 4, "m", symbol="f", gt=0)
    page.input("arch_load", "Load per horizontal metre", 10, "kN/m", symbol="q", gt=0)
    page.calc("thrust", "Thrust", "PARABOLA_H(arch_load, arch_span, rise)", "kN", symbol="H", key=True)
    page.calc("N_foot", "Compression at the foot", "SQRT(thrust^2 + (arch_load * arch_span / 2)^2)", "kN")
    data.heading("Thrust against rise")
    table = data.table(
        Column("f [m]", formula="arch_span * ({n} + 1) / 40"),
        Column("H [kN]", formula="PARABOLA_H(arch_load, arch_span, {0})"),
        rows=19,
    )
    thrust = Series("Thrust", table.column(0), table.column(1))
    page.chart("The flatter the arch, the greater its thrust", thrust, x="Rise f [m]", y="H [kN]", rows=15)
