from xlstruct.combinations.rules import code_names
from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book, Column, Page, Series
from xlstruct.templates.lectures.sources import NTNU

_STRENGTHS = (16, 24, 32, 40)


@template("Roof beam under snow", f"{NTNU}, lectures 1 and 7")
def roof_beam(book: Book) -> None:
    """The depth of a timber roof beam: first without safety factors, then designed for a target reliability."""
    page = book.page()
    _inputs(page)
    _first_estimate(page, book.page("Chart data"))
    _design(page)
    _reliability(page)
    page.compare(
        ("Moment from the ground load", 52, "M_s", "kNm", "From the lecture's formula and data"),
        ("Depth without factors", 208.2, "h_min", "mm", "The lecture prints h ≤ …; it must be h ≥ …"),
    )


def _inputs(page: Page) -> None:
    page.heading("Inputs")
    page.input("span", "Span", 8, "m", symbol="l", gt=0)
    page.input("spacing", "Spacing of the beams", 2, "m", symbol="a", gt=0)
    page.input("width", "Width of the beam", 300, "mm", symbol="b", gt=0)
    page.input("s_k", "Snow load on the ground", 3.25, "kN/m²", gt=0, note="Trondheim, read from the map")
    page.input("f_mk", "Characteristic bending strength", 24, "MPa", gt=0, note="C24")
    page.text("The lecture stops at the inputs above. Those below are illustrative.")
    page.input("depth", "Chosen depth", 320, "mm", symbol="h", gt=0)
    page.input("pitch", "Roof pitch", 0, "°", symbol="alpha", ge=0, le=90)
    page.input("g_roof", "Weight of the roofing, per plan area", 0.5, "kN/m²", ge=0)
    page.input("unit_weight", "Unit weight of the timber", 5, "kN/m³", symbol="gamma", ge=0)
    page.input("annex", "Combination rules", "NO", choices=code_names())
    page.input("cov_f", "Variation of the strength", 0.15, symbol="V_f", gt=0, lt=0.25)
    page.input("cov_s", "Variation of the yearly snow maximum", 0.3, symbol="V_s", ge=0)
    page.input("beta_t", "Target reliability index, one year", 4.26, gt=0, note="A failure probability of 1 in 100 000")


def _first_estimate(page: Page, data: Page) -> None:
    page.heading("First estimate: the ground load, and no factors")
    page.calc("q_s", "Line load", "s_k * spacing", "kN/m")
    page.calc("M_s", "Largest moment", "MMAX_SSB(q_s, span)", "kNm")
    page.calc("h_min", "Depth at which the beam just holds", "SQRT(6 * M_s * 10^6 / (width * f_mk))", "mm", key=True)
    data.heading("Depth without factors [mm], by snow load and strength")
    depth = "SQRT(6 * MMAX_SSB({0} * spacing, span) * 10^6 / (width * %d))"
    table = data.table(
        Column("s [kN/m²]", [step / 2 for step in range(1, 17)], number_format="0.0"),
        *(Column(f"{strength} MPa", formula=depth % strength) for strength in _STRENGTHS),
    )
    data.heading("This beam")
    point = data.table(Column("s [kN/m²]", formula="s_k"), Column("h [mm]", formula="h_min"), rows=1)
    page.chart(
        "Depth needed against snow load and timber strength",
        *(Series(f"f = {f} MPa", table.column(0), table.column(i)) for i, f in enumerate(_STRENGTHS, 1)),
        Series("This beam", point.column(0), point.column(1), "points"),
        x="Snow load s [kN/m²]",
        y="Depth h [mm]",
    )


def _design(page: Page) -> None:
    page.heading("Design with partial factors")
    page.calc("s_roof", "Snow load on the roof", "SNOWLOAD(s_k, pitch)", "kN/m²", symbol="s")
    page.calc("q_k", "Snow on one beam", "s_roof * spacing", "kN/m")
    page.calc("g_k", "Permanent load", "g_roof * spacing + unit_weight * width * depth / 10^6", "kN/m")
    page.calc("q_d", "Design load", 'ULS_COMBINE(g_k, q_k, "snow", annex)', "kN/m")
    page.calc("M_Ed", "Design moment", "MMAX_SSB(q_d, span)", "kNm", key=True)
    page.calc("gamma_mat", "Partial factor on the strength", "GAMMA_R(cov_f, 0.05, beta_t)", symbol="gamma_R")
    page.calc("f_md", "Design strength", "f_mk / gamma_mat", "MPa")
    page.calc("h_req", "Depth needed", "SQRT(6 * M_Ed * 10^6 / (width * f_md))", "mm", key=True)
    page.calc("W_el", "Section modulus", "width * depth^2 / 6", "mm³", symbol="W")
    page.calc("M_Rd", "Design resistance", "W_el * f_md / 10^6", "kNm", key=True)
    page.check("bending", "Bending", "M_Ed / M_Rd")


def _reliability(page: Page) -> None:
    page.heading("The reliability that this design reaches")
    page.text("Strength and yearly snow maximum are normal, with f_mk the 5 % and s_k the 98 % fractile.")
    page.calc("mu_R", "Mean resistance", "W_el * f_mk / (1 + NORM.S.INV(0.05) * cov_f) / 10^6", "kNm")
    page.calc("mu_S", "Mean moment from snow", "MMAX_SSB(q_k, span) / (1 + NORM.S.INV(0.98) * cov_s)", "kNm")
    page.calc("mu_E", "Mean moment, with the permanent load", "mu_S + MMAX_SSB(g_k, span)", "kNm")
    reached = "BETA(mu_R, cov_f * mu_R, mu_E, cov_s * mu_S)"
    page.calc("beta_reached", "Reliability index, one year", reached, symbol="beta", key=True)
    page.calc("p_f", "Failure probability, one year", "NORM.S.DIST(-beta_reached, TRUE)", number_format="0.0E+00")
    page.check("reliability", "Reliability", "beta_t / beta_reached")
