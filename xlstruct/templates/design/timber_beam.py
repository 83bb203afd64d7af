from xlstruct.members.timber.grades import GRADES
from xlstruct.templates.catalogue import template
from xlstruct.templates.design import common
from xlstruct.templates.kit import Block, Book, Column, Page

_BEAM = "grade, width, depth, service_class"
_STAGES = ("Permanent load alone", "With the imposed load", "With snow too", "With wind too")
_DURATIONS = ("permanent", "=imposed_duration", "=snow_duration", "short")


@template("Timber beam")
def timber_beam(book: Book) -> None:
    """A simply supported beam of softwood or glulam, to EN 1995-1-1. Its ends are held against twisting."""
    page = common.first_page(book)
    common.beam_loads(page, span=4.2, spacing=0.6, g=0.6, q=2.5)
    _inputs(page)
    _material(page)
    deflection = "DEFL_SSB({2}, span, E_mean, width * depth^3 / 12, {3}, position * span)"
    deflection += " + 1.2 * {4} * 10^6 / (G_mean * width * depth)"
    actions = common.beam_effects(page, 'TIMBER_PROP(grade, "rho_mean") * 9.81 * width * depth / 10^9', deflection)
    _strength(page, actions)
    page.heading("Deflection, with shear deformation")
    page.calc("w_inst", "Instantaneous", common.serviceable("w"), "mm", working=False)
    page.calc("w_qp", "Quasi-permanent part", common.serviceable("w", "quasi-permanent"), "mm", working=False)
    page.calc("w_fin", "Final, with creep", "w_inst + TIMBER_KDEF(service_class) * w_qp", "mm", key=True)
    common.conclude(
        page,
        ("bending", "Bending and lateral buckling", "MAX(bending_ratios)"),
        ("uplift", "Bending under uplift", "MAX(0, -q_min) * span^2 / 8 / M_Rd_up"),
        ("shear", "Shear, uplift included", "MAX(shear_ratios, -q_min * span / 2 / V_Rd_short)"),
        ("bearing", "Bearing at the supports", "MAX(bearing_ratios)"),
        ("deflection_inst", "Instantaneous deflection", "w_inst / (1000 * span / limit_inst)"),
        ("deflection", "Final deflection", "w_fin / (1000 * span / limit_fin)"),
        unchecked="Vibration, which often governs a floor (7.3). Notches, holes, axial force, and bearing under the "
        "point loads. The connections, the restraints and the holding down. Deflection under uplift.",
    )


def _inputs(page: Page) -> None:
    page.heading("Beam")
    page.input("grade", "Strength class", "C24", choices=GRADES)
    page.input("width", "Width", 73, "mm", symbol="b", gt=0)
    page.input("depth", "Depth", 223, "mm", symbol="h", gt=0)
    page.input(
        "service_class", "Service class", 1, symbol="", choices=(1, 2, 3), note="1 heated, 2 sheltered, 3 exposed"
    )
    page.input("snow_duration", "Duration of the snow", "medium", choices=("medium", "short"), note="A national choice")
    page.input("k_sys", "System strength factor", 1, ge=1, le=1.2, note="1.1 if the beams share their load (6.6)")
    note = "Equally spaced, between the supports"
    page.input("top_restraints", "Restraints to the top edge", 0, symbol="", choices=common.RESTRAINTS, note=note)
    page.input("bottom_restraints", "Restraints to the bottom edge", 0, symbol="", choices=common.RESTRAINTS)
    page.input("bearing_length", "Effective length of each bearing", 70, "mm", symbol="l_ef", gt=0)
    page.input("k_c90", "Bearing factor", 1, ge=1, le=1.75, note="6.1.5 may allow 1.5, or 1.75 for glulam")
    page.input("limit_inst", "Span over instantaneous deflection", 300, symbol="", gt=0)
    page.input("limit_fin", "Span over final deflection", 250, symbol="", gt=0)


def _material(page: Page) -> None:
    page.heading("Material")
    common.partial_factor(page, "gamma_M", "timber", 'IF(LEFT(TRIM(grade), 1) = "G", "glulam", "timber")')
    page.calc("E_mean", "Modulus of elasticity", 'TIMBER_PROP(grade, "E0mean")', "MPa", working=False)
    page.calc("G_mean", "Shear modulus", 'TIMBER_PROP(grade, "Gmean")', "MPa", working=False)
    page.calc("f_c90k", "Strength across the grain", 'TIMBER_PROP(grade, "fc90k")', "MPa", working=False)
    page.calc(
        "imposed_duration",
        "Duration of the imposed load",
        'IF(OR(category = "E", category = "storage"), "long", "medium")',
        symbol="",
    )


def _design_effects(actions: Block, column: int) -> list[str]:
    """The actions are listed from the longest to the shortest, so each stage takes one more of them."""
    effects, categories = actions.column(column), actions.column(1)
    stages = [f"{effects.rows(1, stop)}, {categories.rows(1, stop)}" for stop in (2, 3, 4)]
    return [f"=ULS_COMBINE({effects.rows(0, 1)}, {loads}, annex, consequence)" for loads in ("0, category", *stages)]


def _strength(page: Page, actions: Block) -> None:
    page.heading("Strength, for each duration of load")
    for edge in ("top", "bottom"):
        count = f"{edge}_restraints"
        length = f'IF({count} = "continuous", 0, MIN(0.9, 1 / ({count} + 1)) * span + 2 * depth / 1000)'
        page.calc(f"L_{edge}", f"Effective length, {edge} edge", length, "m", symbol="L_ef", number_format="0.00")
    stages = Column("Combination", _STAGES), Column("Duration", _DURATIONS)
    bending = page.table(
        *stages,
        Column("k_mod", formula="TIMBER_KMOD(service_class, {1})", number_format="0.00"),
        Column("M_Ed [kNm]", _design_effects(actions, 4), number_format="0.00"),
        Column("M_Rd [kNm]", formula=f"TIMBER_MRD({_BEAM}, {{1}}, L_top, k_sys, gamma_M)", number_format="0.00"),
        Column("Bending", formula="{3} / {4}", number_format="0.00"),
    )
    bearing = (
        "k_c90 * DESIGN_STRENGTH(f_c90k, gamma_M, TIMBER_KMOD(service_class, {1})) * width * bearing_length / 1000"
    )
    shear = page.table(
        *stages,
        Column("V_Ed [kN]", _design_effects(actions, 5), number_format="0.00"),
        Column("V_Rd [kN]", formula=f"TIMBER_VRD({_BEAM}, {{1}}, k_sys, gamma_M)", number_format="0.00"),
        Column("F_c90,Rd [kN]", formula=bearing, number_format="0.00"),
        Column("Shear", formula="{2} / {3}", number_format="0.00"),
        Column("Bearing", formula="{2} / {4}", number_format="0.00"),
    )
    common.define(page, durations=bending.column(1), bending_ratios=bending.column(5), V_Rd_short=shear.cell(3, 3))
    common.define(page, shear_ratios=shear.column(5), bearing_ratios=shear.column(6))
    governing = "INDEX(durations, MATCH(MAX(bending_ratios), bending_ratios, 0))"
    page.calc("governing", "Duration that governs in bending", governing, symbol="")
    page.working("Design moment with every load", common.ultimate("M"))
    page.working("Bending", f"TIMBER_MRD({_BEAM}, governing, L_top, k_sys, gamma_M)")
    page.working("Shear", f"TIMBER_VRD({_BEAM}, governing, k_sys, gamma_M)")
    resistance = f'TIMBER_MRD({_BEAM}, "short", L_bottom, k_sys, gamma_M)'
    page.calc("M_Rd_up", "Bending resistance under uplift", resistance, "kNm")
