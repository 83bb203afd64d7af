from xlstruct.templates.assignments.paper import Paper
from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book
from xlstruct.templates.lectures.sources import NTNU


@template("Assignment: loads on structures", f"the second assignment of {NTNU}; the questions and data are our own")
def assignment_loads(book: Book) -> None:
    """Find the snow and wind loads on a barn in Norway, and what a characteristic value says about its life."""
    paper = Paper(book, seed="loads")
    _building(paper)
    _snow(paper)
    _wind(paper)
    _statistics(paper)
    paper.finish()


def _building(paper: Paper) -> None:
    paper.part(
        "The building",
        "The plan is a rectangle, and the symmetrical duopitch roof has its ridge along the length. Snow can slide "
        "off. The site is flat, with normal exposure, and the roof is insulated.",
    )
    paper.varied("length", "Length", 26, "m", (20, 32, 1), "b")
    paper.varied("width", "Width", 11, "m", (9, 13, 0.5), "d")
    paper.varied("eaves", "Height of the eaves", 5.2, "m", (4.5, 6.5, 0.1), "h_e")
    paper.varied("pitch", "Roof pitch", 37, "°", (32, 44, 1), "alpha")
    paper.varied("spacing", "Spacing of the roof trusses", 1.2, "m", (0.6, 1.5, 0.1), "a")


def _snow(paper: Paper) -> None:
    paper.part("Snow, by EN 1991-1-3 with the Norwegian annex")
    paper.varied("s_k0", "The municipality's basic ground load", 3.5, "kN/m²", (2.5, 4.5, 0.5))
    paper.fixed("H_g", "Altitude up to which that holds", 150, "m")
    paper.fixed("delta_sk", "Increase per 100 m, or part of it, above that", 1, "kN/m²", "Δs_k")
    paper.varied("altitude", "Altitude of the site", 285, "m", (165, 525, 20), "H")
    paper.ask("s_k", "Snow load on the ground", "SNOW_GROUND(s_k0, altitude, H_g, delta_sk)", "kN/m²", points=2)
    paper.ask("mu_1", "Shape coefficient of the roof", "SNOW_MU1(pitch)", number_format="0.000")
    paper.ask("s_roof", "Undrifted snow load on the roof, per plan area", "ans_mu_1 * ans_s_k", "kN/m²")
    paper.ask("R_snow", "Support force at each end of a truss from that load", "ans_s_roof * spacing * width / 2", "kN")
    paper.ask(
        "R_drift",
        "The smaller support force when drifting has halved the load on one slope",
        "ans_s_roof * spacing * width * 5 / 16",
        "kN",
        points=2,
    )


def _wind(paper: Paper) -> None:
    paper.part(
        "Wind, by EN 1991-1-4 with the Norwegian annex",
        "The wind blows at right angles to the ridge. "
        "Use the ridge's height for the pressure and for h/d. Pressure is positive. "
        "Your formulas must hold for the terrain categories I to III, and for h/d from 0.25 to 5.",
    )
    paper.varied("v_b", "Basic wind speed", 26, "m/s", (22, 30, 1))
    paper.chosen("terrain", "Terrain category", "II", ("I", "II", "III"))

    paper.ask("h_ridge", "Height of the ridge", "eaves + width / 2 * TAN(RADIANS(pitch))", "m")
    paper.ask(
        "q_b", "Basic velocity pressure, for air of 1.25 kg/m³", "WIND_PRESSURE(v_b)", "kN/m²", number_format="0.000"
    )
    paper.ask(
        "q_p",
        "Peak velocity pressure",
        'WIND_QP(v_b, ans_h_ridge, terrain, "NO")',
        "kN/m²",
        points=3,
        number_format="0.000",
    )
    for zone, wall in (("D", "windward"), ("E", "leeward")):
        question = f"External pressure coefficient of the {wall} wall, interpolated"
        paper.ask(f"c_{zone}", question, f'WIND_CPE_WALL("{zone}", ans_h_ridge / width)', number_format="0.000")
    paper.ask(
        "F_walls",
        "Horizontal force on the two long walls together, with full correlation",
        "ans_q_p * (ans_c_D - ans_c_E) * length * eaves",
        "kN",
        points=2,
    )


def _statistics(paper: Paper) -> None:
    paper.part(
        "A characteristic value from observations",
        "At a weather station, the yearly maxima of the ground snow load follow a Gumbel distribution.",
    )
    paper.varied("mean_s", "Mean of the yearly maxima", 2.1, "kN/m²", (1.5, 2.8, 0.1), "mu_s")
    paper.varied("sd_s", "Their standard deviation", 0.85, "kN/m²", (0.6, 1.1, 0.05), "sigma_s")
    paper.varied("life", "Service life of the building", 35, "years", (20, 60, 5), "n")
    fractile = 'FRACTILE("gumbel", mean_s, sd_s, 0.98)'
    paper.ask("s_98", "Load that has a 2 % probability of being exceeded in a year", fractile, "kN/m²", points=2)
    question = "Probability that it is exceeded in the service life"
    paper.ask("p_life", question, "EXCEEDANCE(0.02, life)", points=2, number_format="0.000")
