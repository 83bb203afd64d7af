from xlstruct.templates.assignments.paper import Paper
from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book
from xlstruct.templates.lectures.sources import DELFT


@template("Assignment: a port terminal", f"the load analysis assignment of {DELFT}; the questions and data are our own")
def assignment_port_terminal(book: Book) -> None:
    """Quantify and combine the loads at a container terminal: on a beam of its deck, and on a stack in a storm."""
    paper = Paper(book, seed="port terminal")
    _data(paper)
    _deck(paper)
    _combinations(paper)
    _storm(paper)
    paper.finish()


def _data(paper: Paper) -> None:
    paper.part(
        "Data",
        "Containers stand side by side on a concrete slab, which rests on simply supported beams. Spread their weight "
        "evenly over their footprint. Take the acceleration of gravity as 9.81 m/s².",
    )
    paper.fixed("box_length", "Length of a container", 12.19, "m", "l_c")
    paper.fixed("box_width", "Its width", 2.44, "m", "b_c")
    paper.fixed("box_height", "Its height", 2.59, "m", "h_c")
    paper.varied("mass_full", "Characteristic mass of a loaded container", 24, "t", (20, 30, 0.5), "m_full")
    paper.varied("tiers", "Loaded containers in a stack", 3, "", (2, 4, 1), "n")
    paper.varied("span", "Span of a beam", 7.2, "m", (6, 9, 0.2), "l")
    paper.varied("spacing", "Spacing of the beams", 3.5, "m", (3, 4.5, 0.25), "a")
    paper.varied("slab", "Thickness of the slab", 350, "mm", (300, 450, 10), "t")
    paper.varied("g_beam", "Weight of the beam below the slab", 11, "kN/m", (8, 14, 0.5))
    paper.fixed("unit_weight", "Unit weight of the concrete", 25, "kN/m³", "gamma")
    paper.chosen("consequence", "Consequence class", 2, (1, 2, 3))


def _deck(paper: Paper) -> None:
    paper.part("Characteristic loads on a beam")
    pressure = "tiers * mass_full * 9.81 / (box_length * box_width)"
    paper.ask("p_k", "Load of the stacks on the slab", pressure, "kN/m²", points=2)
    paper.ask("q_k", "Variable line load", "ans_p_k * spacing", "kN/m")
    paper.ask("g_k", "Permanent line load", "unit_weight * slab / 1000 * spacing + g_beam", "kN/m")


def _combinations(paper: Paper) -> None:
    paper.part(
        "Combinations, by EN 1990 with the Dutch annex",
        "The containers are a storage load, of category E. Sagging moments are positive. Your formulas must hold for "
        "each of the three consequence classes.",
    )
    design = 'ULS_COMBINE(ans_g_k, ans_q_k, "E", "NL", consequence)'
    paper.ask("q_d", "Design line load: the worse of (6.10a) and (6.10b)", design, "kN/m", points=3)
    paper.ask("M_Ed", "Largest design moment", "MMAX_SSB(ans_q_d, span)", "kNm")
    paper.ask("V_Ed", "Largest design shear force, as a magnitude", "VMAX_SSB(ans_q_d, span)", "kN")
    lasting = 'SLS_COMBINE(ans_g_k, ans_q_k, "E", "quasi-permanent", "NL")'
    paper.ask("q_qp", "Line load in the quasi-permanent combination", lasting, "kN/m", points=2)
    paper.part("The terminal's office", "Its floor load is of category B, and it is to last longer than 50 years.")
    paper.varied("q_office", "Characteristic floor load for 50 years", 3, "kN/m²", (2.5, 4, 0.25), "q_50")
    paper.varied("life", "Design service life", 100, "years", (75, 150, 5), "T")
    adjusted = 'SERVICE_LIFE_LOAD(q_office, PSI_FACTOR("B", 0, "NL"), life)'
    paper.ask("q_life", "Floor load for this service life", adjusted, "kN/m²", points=2)


def _storm(paper: Paper) -> None:
    paper.part(
        "Empty containers in a storm",
        "Three empty containers, locked together, stand as a lone stack. Wind blows on the long side, with a uniform "
        "pressure. Check overturning about the leeward edge with the factors for static equilibrium, "
        "which here are the same in every consequence class.",
    )
    paper.varied("mass_empty", "Mass of an empty container", 3.8, "t", (3.5, 4.2, 0.1), "m_empty")
    paper.varied("q_p", "Peak velocity pressure", 1.15, "kN/m²", (0.9, 1.5, 0.05))
    paper.fixed("c_f", "Force coefficient", 1.3)
    paper.ask("F_w", "Characteristic wind force on the stack", "c_f * q_p * box_length * 3 * box_height", "kN")
    paper.ask(
        "M_dst", "Design overturning moment, as a magnitude", "1.5 * ans_F_w * 3 * box_height / 2", "kNm", points=2
    )
    holding = "0.9 * 3 * mass_empty * 9.81 * box_width / 2"
    paper.ask("M_stb", "Design stabilising moment, as a magnitude", holding, "kNm", points=2)
    lashing = "MAX(0, ans_M_dst - ans_M_stb) / box_width"
    paper.ask("T_d", "Design force in vertical lashings at the windward edge, in all", lashing, "kN", points=2)
