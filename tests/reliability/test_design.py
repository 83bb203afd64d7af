import pytest
from scipy.optimize import least_squares
from scipy.stats import norm

from tests.support.formulas import assert_working_holds, close_to, refusal
from tests.support.reliability_problems import beam_betas
from xlstruct import CellError, call

BEAM = "W*fm - g*L^2/8 - Q*L/4"
ROD = "A*fy - D", [["A", "constant", 10, 0], ["fy", "normal", 300, 30], ["D", "normal", 2000, 500]]
FRACTILES = [0.05, 0.5, 0.95]
SPANS = [["L"], *([1000 * span] for span in range(6, 31))]
FEW = [["L"], [6000], [15000], [30000]]


def beam(W=200_000):
    random = [["fm", "normal", 200, 20], ["g", "normal", 2, 0.3], ["Q", "normal", 10000, 4000]]
    return BEAM, [["W", "constant", W, 0], ["L", "constant", 6000, 0], *random]


@pytest.mark.parametrize("guess", [200_000, 1, 0, -5, 1e12])
def test_design_from_any_first_guess(guess):
    assert call("RELIABILITY_DESIGN", *beam(guess), "W", 4.2) == pytest.approx(300611.4831)  # NTNU: 300610


def test_other_designs():
    assert call("RELIABILITY_DESIGN", *ROD, "A", 4) == pytest.approx(15.87301587)  # NTNU: 15.87
    assert call("RELIABILITY_DESIGN", *beam(300611.4831), "L", 4.2) == pytest.approx(6000)
    bounded = [["R", "constant", 100, 0], ["E", "uniform", 0.5, 12**-0.5]]
    assert call("RELIABILITY_DESIGN", "R-E", bounded, "R", 3) == pytest.approx(norm.cdf(3))
    assert call("RELIABILITY_DESIGN", "R-E", [bounded[0], ["E", "normal", -9, 2]], "R", 3) == pytest.approx(-3)
    assert "the closest was 10" in refusal("RELIABILITY_DESIGN", *ROD, "A", 11)
    assert "must be a constant" in refusal("RELIABILITY_DESIGN", *ROD, "fy", 4)
    assert '"a"' in refusal("RELIABILITY_DESIGN", *ROD, "a", 4)
    jumping = "IF(A>12,20,10)*fy - D"
    assert "no value of A" in refusal("RELIABILITY_DESIGN", jumping, ROD[1], "A", 4)


@pytest.mark.parametrize(
    "fractiles",
    [
        FRACTILES,
        [[None], [None], ["5%"], ["mean"], [0.95], [None]],
        [0.5, 0.5, *FRACTILES],
        [["Name", "Fractile"], ["Q", 0.95], ["fm", 0.05], ["g", 0.5]],
    ],
)
def test_the_lectures_factors_at_6_m(fractiles):
    rows = call("PARTIAL_FACTORS", *beam(300611.4831), fractiles)[3:]
    assert [(row[1], round(row[4], 2)) for row in rows] == [("resistance", 1.18), ("load", 1.10), ("load", 1.31)]


def test_a_negative_load_and_a_factor_that_does_not_exist():
    variables = [["R", "normal", 10, 0.6], ["W", "normal", -5, 0.8], ["e", "normal", 0, 1e-3]]
    _, _, suction, centred = call("PARTIAL_FACTORS", "R+W+e", variables, ["mean"] * 3)
    assert suction == close_to(["W", "load", -5, -8.2, 1.64], rel=1e-5)
    assert centred[4] == CellError("#NUM!")


@pytest.mark.parametrize(
    ("fractiles", "reason"),
    [
        ([0.05, 0.5], "fm is a blank"),
        ([0.05, None, 0.95], "g is a blank"),
        ([5, 50, 95], "less than 1"),
        ([0.5] * 6, "6"),
    ],
)
def test_bad_fractiles(fractiles, reason):
    assert reason in refusal("PARTIAL_FACTORS", *beam(), fractiles)


def test_the_lectures_calibration():
    _, _, g, Q, squares = call("CALIBRATE_FACTORS", *beam(), FRACTILES, "W", 4.2, SPANS, [["fm", 1.08]])
    assert (round(1.08 * g[1], 3), round(1.08 * Q[1], 3), round(squares[1], 3)) == (1.490, 1.450, 0.026)
    steps = {step[0]: step[3] for step in call("WORKING", "CALIBRATE_SAFETY_FACTOR", *beam(), "W", 4.2, SPANS)}
    assert (round(steps["SF"], 2), round(steps["sum_of_squares"], 2)) == (2.20, 1.88)
    assert round(call("CALIBRATE_SAFETY_FACTOR", *beam(), "W", 4.2, SPANS[:2]), 2) == 2.51


@pytest.mark.parametrize("g", ["A*f-G-Q", "-G-Q+A*f", "-G+A*f-Q", "A*f-(G+Q)", "A*f+(-G)-Q"])
def test_the_safety_factor_does_not_depend_on_the_order_of_the_terms(g):
    variables = [["A", "constant", 1, 0], ["f", "constant", 2, 0], ["G", "normal", 4, 0.6], ["Q", "normal", 6, 0.8]]
    assert call("CALIBRATE_SAFETY_FACTOR", g, variables, "A", 4, [["f"], [2]]) == pytest.approx(1.4)


def test_calibration_where_the_nearest_design_point_changes():
    """Two modes, as a product: x governs at the first trial, a factor of 2, and y at the result."""
    variables = [["A", "constant", 1, 0], ["k", "constant", 1, 0], ["x", "normal", 0, 1], ["y", "normal", 0, 1]]
    g = "A-(A-1)*(1-(1-x/(2*A-2))*(1-y/(A/2+2)))-k"
    assert call("CALIBRATE_SAFETY_FACTOR", g, variables, "A", 4, [["k"], [1]]) == pytest.approx(4, rel=1e-5)


def test_weights_and_another_fixed_factor():
    cases = [["L [mm]", "Weight"], [6000, 1], [15000, 4], [30000, 9]]
    best = least_squares(lambda x: (3.8 - beam_betas([6, 15, 30], x[0], 1.35, x[1])) * [1, 2, 3], [1, 1], xtol=1e-12)
    table = call("CALIBRATE_FACTORS", *beam(1), FRACTILES, "W", 3.8, cases, [["g", 1.35]])
    assert [row[1] for row in table[1:]] == pytest.approx([best.x[0], 1.35, best.x[1], 2 * best.cost], rel=1e-5)


def test_a_case_scales_a_random_variable_and_a_kink_is_no_obstacle():
    cases = [["D"], [2000], [7000]]
    assert call("CALIBRATE_SAFETY_FACTOR", *ROD, "A", 4, cases) == pytest.approx(2.380952, rel=1e-5)
    two = [["A", "constant", 1, 0], ["a", "normal", 1, 0.1], ["b", "normal", 1, 0.1], ["D", "constant", 1, 0]]
    assert call("CALIBRATE_SAFETY_FACTOR", "A*MAX(a,b)-D", two, "A", 8**0.5, cases[:2]) == pytest.approx(1.25, rel=1e-5)
    assert_working_holds("CALIBRATE_SAFETY_FACTOR", *ROD, "A", 4, cases)


@pytest.mark.parametrize(
    ("cases", "fixed", "reason"),
    [
        (FEW, None, "one factor must be fixed"),
        (FEW[:2], [["fm", 1.1]], "do not determine"),
        (FEW, [["fm", 1], ["g", 1], ["Q", 1]], "none to calibrate"),
        (FEW, [["L", 1]], "only random variables"),
        (FEW[1:], [["fm", 1.1]], "row of headings"),
        ([["l"], [6000]], [["fm", 1.1]], '"l"'),
        ([["W"], [6000]], [["fm", 1.1]], "solved for"),
        ([["L", "Q"], [6000, None]], [["fm", 1.1]], "Q in row 2"),
    ],
)
def test_bad_calibrations(cases, fixed, reason):
    assert reason in refusal("CALIBRATE_FACTORS", *beam(), FRACTILES, "W", 4.2, cases, fixed)


def test_factors_that_only_multiply_each_other_are_refused():
    g, variables = beam()
    arguments = f"k*{g}", [*variables, ["k", "normal", 1, 0.05]], [*FRACTILES, 0.5], "W", 4.2, FEW
    assert "fix one more" in refusal("CALIBRATE_FACTORS", *arguments, [["fm", 1.1]])
    assert call("CALIBRATE_FACTORS", *arguments, [["fm", 1.1], ["k", 1]])[-1][1] < 0.05
