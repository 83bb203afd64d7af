from xlstruct.members.steel.grades import E
from xlstruct.templates.catalogue import template
from xlstruct.templates.design import common
from xlstruct.templates.kit import Book, Column, Page


@template("Steel column")
def steel_column(book: Book) -> None:
    """A steel column in a braced frame, to EN 1993-1-1. Both ends are pinned, and held against sway and twisting."""
    page = common.first_page(book)
    _inputs(page)
    common.steel_basis(page)
    _effects(page)
    page.heading("Resistances")
    page.calc("section_class", "Class", 'STEEL_CLASS(profile, steel, "compression")', symbol="", working=False)
    page.calc("Lcr_z", "Buckling length about z", "height / (restraints + 1)", "m", symbol="L_cr_z")
    buckling = "STEEL_NBRD(profile, steel, height, Lcr_z, gamma_M1)"
    page.calc("N_b_Rd", "Flexural buckling", buckling, "kN", key=True)
    page.calc("V_Rd", "Shear", "STEEL_VRD(profile, steel, gamma_M0)", "kN")
    together = "STEEL_INTERACTION(profile, steel, N_Ed, My_Ed, Mz_Ed, height, Lcr_z, Lcr_z, 1, 1, gamma_M0, gamma_M1)"
    page.working("Compression and bending", together)
    common.conclude(
        page,
        ("buckling", "Flexural buckling", "N_Ed / N_b_Rd"),
        ("interaction", "Compression and bending", together),
        ("shear", "Shear low enough to be ignored", "V_Ed / (0.5 * V_Rd)"),
        ("deflection", "Deflection in the plane of the depth", "w_max / (1000 * height / limit_total)"),
        unchecked="Sway of the frame. Tension under uplift. Torsional buckling. Shear and deflection from the moment "
        "about z. The base, the connections and the restraints.",
    )


def _inputs(page: Page) -> None:
    page.heading("Height and characteristic loads")
    first = page.input("height", "Height between the pins", 4, "m", symbol="L", gt=0)
    page.input("G_k", "Permanent load, without the column", 300, "kN", ge=0, note="Compression is positive")
    page.input("Q_k", "Imposed load", 200, "kN", ge=0)
    page.input("S_k", "Snow load", 40, "kN", ge=0)
    page.input("W_k", "Compression from wind", 0, "kN", ge=0)
    page.input("wind", "Wind across the column", 2, "kN/m", symbol="w", ge=0, note="It bends the column about y")
    note = "Of the loads at the top; gives a moment about "
    page.input("e_depth", "Eccentricity along the depth", 40, "mm", symbol="e_z", ge=0, note=note + "y")
    last = page.input("e_width", "Eccentricity along the width", 0, "mm", symbol="e_y", ge=0, note=note + "z")
    common.define(page, given_loads=common.between(first, last))
    common.categories(page)
    page.heading("Column")
    common.steel_member(page, "HEB 200")
    note = "Equally spaced; each must also stop twisting"
    page.input("restraints", "Restraints against buckling about z", 0, symbol="", choices=range(6), note=note)
    page.input("limit_total", "Height over deflection", 300, symbol="", gt=0)


def _effects(page: Page) -> None:
    page.heading("Load effects")
    page.calc("G_own", "Own weight", 'SECTION(profile, "mass") * height * 9.81 / 1000', "kN")
    page.text("The largest axial force and the largest moments are taken together, which is on the safe side.")

    def with_wind(from_eccentricity: str, from_wind: str) -> list[str]:
        return [f"={from_eccentricity}"] * 3 + [f"={from_eccentricity} + {from_wind}"]

    moments = with_wind("{2} * e_depth / 1000", "MMAX_SSB(wind, height)")
    shears = with_wind("{2} * e_depth / 1000 / height", "VMAX_SSB(wind, height)")
    bows = with_wind(
        f"{{2}} * e_depth * height^2 * 10^9 / (9 * SQRT(3) * {E:.0f} * I_y)", f"DEFL_SSB(wind, height, {E:.0f}, I_y)"
    )
    table = page.table(
        *common.action_columns(),
        Column("N [kN]", ("=G_k + G_own", "=Q_k", "=S_k", "=W_k"), number_format="0.0"),
        Column("My [kNm]", moments, number_format="0.00"),
        Column("Mz [kNm]", formula="{2} * e_width / 1000", number_format="0.00"),
        Column("V [kN]", shears, number_format="0.00"),
        Column("w [mm]", bows, number_format="0.00"),
    )
    common.define_effects(page, table, N=2, My=3, Mz=4, V=5, w=6)
    page.calc("N_Ed", "Design compression", common.ultimate("N"), "kN", key=True)
    page.calc("My_Ed", "Design moment about y", common.ultimate("My"), "kNm", symbol="M_y_Ed", key=True)
    page.calc("Mz_Ed", "Design moment about z", common.ultimate("Mz"), "kNm", symbol="M_z_Ed", working=False)
    page.calc("V_Ed", "Design shear", common.ultimate("V"), "kN", working=False)
    page.calc("N_char", "Compression, characteristic", common.serviceable("N"), "kN", working=False)
    page.calc("w_first", "Deflection, first order", common.serviceable("w"), "mm", symbol="w_1", working=False)
    amplified = f"w_first * SWAY_AMPLIFIER(N_char, EULER_LOAD({E:.0f}, I_y, height))"
    page.calc("w_max", "Deflection, second order", amplified, "mm", key=True)
