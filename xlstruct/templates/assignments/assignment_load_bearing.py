from xlstruct.templates.assignments.paper import Paper
from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book, Column, Series
from xlstruct.templates.lectures.sources import NTNU


@template("Assignment: load-bearing systems", f"the first assignment of {NTNU}; the questions and data are our own")
def assignment_load_bearing(book: Book) -> None:
    """Follow the load of a station canopy through a beam, a rod and a column, and then hang a cable."""
    paper = Paper(book, seed="load-bearing")
    _data(paper)
    _sketch(paper, book)
    _beam(paper)
    _rod_and_column(paper)
    _cable(paper)
    paper.finish()


def _data(paper: Paper) -> None:
    paper.part(
        "Data",
        "A horizontal beam is pinned to a wall at A, hangs from a rod at B, and runs on to a free tip at C. The rod "
        "rises from B to the wall. A uniform load covers the whole beam, and a sign hangs at C. Use no safety factors.",
    )
    paper.varied("span", "Length from A to B", 6, "m", (5, 8, 0.1), "a")
    paper.varied("overhang", "Length from B to C", 1.7, "m", (1.2, 2.2, 0.1), "b")
    paper.varied("q", "Uniform load, with the beam's weight", 7.5, "kN/m", (6, 12, 0.5))
    paper.varied("P", "Weight of the sign", 4, "kN", (2, 6, 0.5))
    paper.varied("theta", "Angle between the rod and the beam", 32, "°", (25, 45, 1))
    paper.varied("f_rod", "Strength of the rod", 355, "MPa", (235, 460, 5), "f")


def _sketch(paper: Paper, book: Book) -> None:
    data = book.page("Sketch")
    data.text("The points of the sketch on the Assignment sheet.")

    def line(name: str, x: list[str], y: list[str]) -> Series:
        data.heading(name)
        table = data.table(Column("x [m]", [f"={v}" for v in x]), Column("y [m]", [f"={v}" for v in y]))
        return Series(name, table.column(0), table.column(1))

    beam = line("Beam A–B–C", ["0", "span", "span + overhang"], ["0", "0", "0"])
    rod = line("Rod", ["span", "0"], ["0", "span * TAN(RADIANS(theta))"])
    paper.page.chart("The canopy", beam, rod, x="Distance from the wall [m]", y="Height [m]", rows=12)


def _beam(paper: Paper) -> None:
    paper.part("The beam", "Upward support forces and sagging moments are positive.")
    length = "(span + overhang)"
    paper.ask(
        "R_B", "Vertical force that holds the beam at B", f"(q * {length} / 2 + P) * {length} / span", "kN", points=2
    )
    paper.ask("R_A", "Vertical support force at A", f"q * {length} + P - ans_R_B", "kN")
    paper.ask("M_B", "Bending moment at B", "MMAX_CANTILEVER(q, overhang, P)", "kNm")
    paper.ask("x_0", "Distance from A to where the shear force is zero", "ans_R_A / q", "m")
    paper.ask("M_max", "Largest sagging moment", "ans_R_A * ans_x_0 / 2", "kNm", points=2)


def _rod_and_column(paper: Paper) -> None:
    paper.part("The rod", "Tension is positive.")
    paper.ask("N_rod", "Force in the rod", "ans_R_B / SIN(RADIANS(theta))", "kN")
    paper.ask("N_AB", "Axial force in the beam between A and B", "-ans_N_rod * COS(RADIANS(theta))", "kN")
    paper.ask("d_rod", "Diameter of the round rod that just holds", "ROD_DIAMETER(ans_N_rod, f_rod)", "mm", points=2)
    paper.part(
        "A column instead of the rod",
        "A solid, square timber post now stands under B. It is pinned at both ends, and the beam holds its top.",
    )
    paper.varied("height", "Height of the post", 3.6, "m", (3, 4.5, 0.1), "h")
    paper.varied("side", "Side of the post", 140, "mm", (130, 170, 10), "t")
    paper.fixed("modulus", "Modulus of elasticity", 7400, "MPa", "E")
    paper.ask("lambda", "Slenderness of the post", "SLENDERNESS(height, side^4 / 12, side^2)", number_format="0.0")
    paper.ask("N_cr", "Its Euler load", "EULER_LOAD(modulus, side^4 / 12, height)", "kN", points=2)
    paper.ask("k_amp", "Factor by which its axial force enlarges an initial bow", "SWAY_AMPLIFIER(ans_R_B, ans_N_cr)")


def _cable(paper: Paper) -> None:
    paper.part(
        "A cable instead of the beam",
        "The same uniform load, per metre of plan, hangs from a cable between two level supports.",
    )
    paper.varied("gap", "Distance between the supports", 23, "m", (18, 30, 1), "l")
    paper.varied("sag", "Sag at midspan", 2.1, "m", (1.5, 3, 0.1), "s")
    paper.ask("H_cable", "Horizontal force in the cable", "PARABOLA_H(q, gap, sag)", "kN", points=2)
    paper.ask("N_max", "Largest tension in the cable", "SQRT(ans_H_cable^2 + (q * gap / 2)^2)", "kN", points=2)
