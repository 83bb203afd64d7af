from xlstruct.templates.assignments.paper import Paper
from xlstruct.templates.catalogue import template
from xlstruct.templates.kit import Book
from xlstruct.templates.lectures.sources import NTNU


@template("Assignment: reliability", f"the third assignment of {NTNU}; the questions and data are our own")
def assignment_reliability(book: Book) -> None:
    """Assess a footbridge's hanger, then design a new one: first for a target reliability, then by partial factors."""
    paper = Paper(book, seed="reliability")
    _data(paper)
    _assessment(paper)
    _direct_design(paper)
    _partial_factors(paper)
    paper.finish()


def _data(paper: Paper) -> None:
    paper.part(
        "Data",
        "A round steel hanger fails when its force exceeds its area times its strength. The strength and the largest "
        "force of a year are independent and normally distributed. The dimensions are exact.",
    )
    paper.varied("diameter", "Diameter of the existing hanger", 30, "mm", (28, 31, 0.5), "d")
    paper.varied("mean_f", "Mean strength", 410, "MPa", (380, 430, 5), "mu_f")
    paper.varied("cov_f", "Its coefficient of variation", 0.08, "", (0.07, 0.1, 0.005), "V_f")
    paper.varied("mean_N", "Mean of the yearly largest force", 155, "kN", (145, 170, 5), "mu_N")
    paper.varied("cov_N", "Its coefficient of variation", 0.22, "", (0.18, 0.28, 0.01), "V_N")
    paper.varied("life", "Remaining service life", 30, "years", (15, 50, 5), "n")
    paper.varied("beta_t", "Target reliability index for one year", 4.2, "", (3.8, 4.7, 0.1))


def _assessment(paper: Paper) -> None:
    paper.part("The existing hanger")
    paper.ask("mu_R", "Mean resistance", "PI() * diameter^2 / 4 * mean_f / 1000", "kN")
    paper.ask("sigma_R", "Standard deviation of the resistance", "cov_f * ans_mu_R", "kN")
    index = "BETA(ans_mu_R, ans_sigma_R, mean_N, cov_N * mean_N)"
    paper.ask("beta", "Reliability index for one year", index, points=2)
    paper.ask(
        "P_f", "Probability of failure in one year", "BETA_TO_PF(ans_beta)", tolerance=0.02, number_format="0.00E+00"
    )
    paper.ask(
        "P_life",
        "Probability of failure in the remaining life, if the years are independent",
        "1 - (1 - ans_P_f)^life",
        points=2,
        tolerance=0.02,
        number_format="0.00E+00",
    )
    sensitivity = "ALPHA_R(ans_sigma_R, cov_N * mean_N)"
    paper.ask("alpha_R", "Sensitivity factor of the resistance, which is positive", sensitivity, number_format="0.000")
    point = "ans_mu_R - ans_alpha_R * ans_beta * ans_sigma_R"
    paper.ask("R_star", "Resistance at the design point", point, "kN", points=2)


def _direct_design(paper: Paper) -> None:
    paper.part("A new hanger for the target reliability")
    question = "Ratio of mean resistance to mean force that gives the target"
    paper.ask("gamma_0", question, "SAFETY_FACTOR(beta_t, cov_f, cov_N)", points=3, number_format="0.000")
    paper.ask("d_beta", "Diameter needed", "ROD_DIAMETER(ans_gamma_0 * mean_N, mean_f)", "mm")


def _partial_factors(paper: Paper) -> None:
    paper.part(
        "A new hanger by partial factors",
        "Take the sensitivity factors as 0.8 for the strength and −0.7 for the force.",
    )
    paper.ask(
        "f_k", "Characteristic strength, the 5 % fractile", 'FRACTILE("normal", mean_f, cov_f * mean_f, 0.05)', "MPa"
    )
    paper.ask(
        "N_k", "Characteristic force, the 98 % fractile", 'FRACTILE("normal", mean_N, cov_N * mean_N, 0.98)', "kN"
    )
    paper.ask(
        "gamma_R", "Partial factor on the strength", "GAMMA_R(cov_f, 0.05, beta_t)", points=2, number_format="0.000"
    )
    paper.ask("gamma_E", "Partial factor on the force", "GAMMA_E(cov_N, 0.98, beta_t)", points=2, number_format="0.000")
    paper.ask("d_gamma", "Diameter needed", "ROD_DIAMETER(ans_gamma_E * ans_N_k, ans_f_k / ans_gamma_R)", "mm")
