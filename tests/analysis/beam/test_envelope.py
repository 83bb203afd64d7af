import itertools

import numpy as np
import pytest

from tests.support.beams import random_beam
from tests.support.formulas import assert_formula, assert_working_holds, refusal
from xlstruct import call

FIVE = '{5,5,5,5,5},25,20,,"TS500"'
BALCONY = '2,4,"A","NO",{"pin","pin","free"}'
FACTORS = {  # on g and on q, for category B
    "EN": [(1.35, 1.5), (1, 1.5)],
    "EN-ab": [(1.35, 1.05), (0.85 * 1.35, 1.5), (1, 1.5)],
    "TS500": [(1.4, 1.6)],
}


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        (f'"Mspan",3,{FIVE}', 108.7171053),  # TS500 example
        (f'"Msupport",3,{FIVE}', -158.0741627),
        (f'"Vleft",3,{FIVE}', 182.0454545),
        (f'"Vright",3,{FIVE}', 182.0454545),
        (f'"Msupport",2,{FIVE}', -187.79904),  # the usual n + 2 patterns give -184.9
        (f'"Msupport",6,{FIVE}', 0),
        (f'"Mspan",1,{{10,4.6}},{BALCONY}', 92.71023464),  # NTNU 10
        (f'"Mspan",2,{{10,4.6}},{BALCONY}', 0),
        (f'"Rmin_EQU",1,{{10,4.8}},{BALCONY}', -0.6768),
        ('"Mspan",2,{2,8,2},3,24,,"EN",{"free","pin","pin","free"}', 312.3),  # Exam 2
        ('"Mspan",1,4,10,0', 27),
        ('"Mspan",1,4,10,5,,,,,3', 1.1 * 42),
        ('"Mspan_min",1,4,1,-5,"wind"', 2 * (1 - 7.5)),
        ('"Rmin",1,4,1,-5,"wind"', 2 * (1 - 7.5)),
        ('"Rmin",1,4,1,-5,"wind","TS500"', 2 * (0.9 - 6.5)),
        ('"Msupport",2,{4,"",4},{10,99,20},0,,,{"fixed","","fixed","fixed"}', -36),
        ('"Mspan",2,{4,"",4},10,0', "#VALUE!"),
        ('"wmax",1,4,10,5,,,,1000', 50),
        ('"wmin",1,4,10,5,,,,1000', 0),
        ('"wmax",2,{6,2},0,3,,,{"pin","pin","free"},1000', 30),  # q b³ (4a + 3b) / 24 EI
        ('"wmin",2,{6,2},0,3,,,{"pin","pin","free"},1000', -54),  # q a³ b / 24 EI
        ('"wmax",1,4,10,5', "#VALUE!"),
        ('"Msupport",2,{4,6},10,0,,,{"fixed","fixed","fixed"}', -40.5),
        ('"Mspan",1,4,10,5,,"EN-ab"', "#VALUE!"),
        ('"Mspan",2,4,10,5', "#NUM!"),
        ('"Mspan",1,{4,4},{10,""},5', "#VALUE!"),
        ('"Mspan",1,{4,4},10,5,,,{"pin",100,"pin"}', "#VALUE!"),
        (f'"Rmin_EQU",3,{{10,4.8}},{BALCONY}', "#NUM!"),
    ],
)
def test_design_values(arguments, expected):
    assert_formula(f"BEAM_DESIGN_VALUE({arguments})", expected)


def load_cases(g, q, factors):
    for (gamma_G, gamma_Q), pattern in itertools.product(factors, itertools.product((0, 1), repeat=len(g))):
        yield [["udl", span, load] for span, load in enumerate(gamma_G * g + gamma_Q * q * pattern, 1)]


@pytest.mark.parametrize("seed", range(18))
def test_against_every_pattern(seed):
    random = np.random.default_rng(seed)
    spans, _, supports, EI = random_beam(random, most_spans=4)
    n, code = len(spans), list(FACTORS)[seed % 3]
    g, q = random.uniform(-2, 10, n), random.uniform(-10, 30, n)
    design = (spans, g, q, "B", code, supports, EI)
    table = np.array(call("BEAM_ENVELOPE", *design)[1:]).reshape(n, 23, 5)
    t = table[:, :, 0] - table[:, :1, 0]
    M, V, R, peaks, troughs = [], [], [], [], []
    for loads in load_cases(g, q, FACTORS[code]):
        left = call("BEAM_VALUE", [["M after"], ["V after"]], spans, loads, supports, EI, table[:, 0, 0])
        (M_0, V_0), w = np.reshape(left, (2, n, 1)), np.array(loads, object)[:, 2:].astype(float)
        M.append(M_0 + V_0 * t - w * t**2 / 2)
        V.append(V_0 - w * t)
        top = np.clip(V_0 / w, 0, t[:, -1:])
        peaks.append(np.maximum(M[-1].max(axis=1), (M_0 + V_0 * top - w * top**2 / 2)[:, 0]))
        troughs.append(np.minimum(M[-1].min(axis=1), (M_0 + V_0 * top - w * top**2 / 2)[:, 0]))
        R.append([row[2] for row in call("BEAM_REACTIONS", spans, loads, supports, EI)[1:]])
    bounds = [np.max(M, axis=0), np.min(M, axis=0), np.max(V, axis=0), np.min(V, axis=0)]
    assert table[:, :, 1:] == pytest.approx(np.stack(bounds, axis=-1), abs=1e-7)
    assert table[:, :, 1].max(axis=1) == pytest.approx(np.max(peaks, axis=0), abs=1e-7)
    assert table[:, :, 2].min(axis=1) == pytest.approx(np.min(troughs, axis=0), abs=1e-7)
    expected = {
        "Mspan_min": np.min(troughs, axis=0),
        "Mspan": np.max(peaks, axis=0),
        "Msupport": np.minimum(np.append(bounds[1][:, 0], np.inf), np.append(np.inf, bounds[1][:, -1])),
        "Vleft": np.abs(V).max(axis=0)[:, 0],
        "Vright": np.abs(V).max(axis=0)[:, -1],
        "Rmax": np.max(R, axis=0),
        "Rmin": np.min(R, axis=0),
    }
    for quantity, values in expected.items():
        found = [call("BEAM_DESIGN_VALUE", quantity, number + 1, *design) for number in range(len(values))]
        assert found == pytest.approx(values, abs=1e-7), quantity


@pytest.mark.parametrize("seed", range(8))
def test_deflections_against_every_pattern(seed):
    random = np.random.default_rng(seed)
    spans, _, supports, EI = random_beam(random, most_spans=4)
    g, q = random.uniform(-2, 10, len(spans)), random.uniform(-10, 30, len(spans))
    tables = [call("BEAM_DIAGRAM", spans, loads, supports, EI)[1:] for loads in load_cases(g, q, [(1, 1)])]
    x, _, _, w = np.vstack(tables).T
    for span, (left, right) in enumerate(itertools.pairwise(np.cumsum([0, *spans])), 1):
        own = w[(x > left - 1e-9) & (x < right + 1e-9)]
        (found,) = call("BEAM_DESIGN_VALUE", ["wmax", "wmin"], span, spans, g, q, None, None, supports, EI)
        assert found == pytest.approx([own.max(), own.min()], abs=1e-7)


def test_uplift_against_every_pattern_of_both_loads():
    spans, supports = [2, 5, 1.5, 6], ["free", "pin", "pin", "pin", "pin"]
    reactions = [
        [row[2] for row in call("BEAM_REACTIONS", spans, [["udl", i, w] for i, w in enumerate(case, 1)], supports)[2:]]
        for case in itertools.product((0.9 * 3, 1.1 * 3, 0.9 * 3 + 1.5 * 4, 1.1 * 3 + 1.5 * 4), repeat=4)
    ]
    (found,) = call("BEAM_DESIGN_VALUE", "Rmin_EQU", [2, 3, 4, 5], spans, 3, 4, "A", "EN", supports)
    assert found == pytest.approx(np.min(reactions, axis=0))


def test_the_working_names_the_pattern():
    arguments = ([5] * 5, 25, 20, None, "TS500")
    assert call("WORKING_VALUE", "pattern", "BEAM_DESIGN_VALUE", "Mspan", 3, *arguments) == "1, 3, 5"
    assert call("WORKING_VALUE", "pattern", "BEAM_DESIGN_VALUE", "Msupport", [1, 2, 3], *arguments) == [
        ["none", "1, 2, 4", "2, 3, 5"]
    ]


@pytest.mark.parametrize("quantity", ["Mspan", "Msupport", "Vleft", "Vright", "Rmax", "Rmin", "Rmin_EQU", "wmax"])
def test_working(quantity):
    assert_working_holds("BEAM_DESIGN_VALUE", quantity, 2, [4, 6, 3], 5, 9, "A", "NO", None, 1e4)


def test_a_users_own_factors():
    own = [[2.0 if cell == 1.5 else cell for cell in row] for row in call("CODE_FACTORS", "EN")]
    assert call("BEAM_DESIGN_VALUE", "Mspan", 1, 4, 10, 5, "B", own) == pytest.approx(47)
    assert max(row[1] for row in call("BEAM_ENVELOPE", 4, 10, 5, "B", own)[1:]) == pytest.approx(47)


def test_the_envelopes_rows():
    x = [row[0] for row in call("BEAM_ENVELOPE", [4, 6], 10, 5)[1:]]
    assert (len(x), x[0], x[22], x[23], x[-1]) == (46, 0, 4, 4, 10)
    assert max(np.diff(x)) == pytest.approx(0.3)
    assert len(call("BEAM_ENVELOPE", [4, 6], 10, 5, *[None] * 5, 101)) == 102
    assert "at least 46" in refusal("BEAM_ENVELOPE", [4, 6], 10, 5, *[None] * 5, 43)
    assert "needs a category" in refusal("BEAM_ENVELOPE", [4, 6], 10, 5, None, "NO")


def test_many_equal_spans_against_the_endless_beam():
    table = np.array(call("BEAM_ENVELOPE", [6] * 61, 10, 20, None, "TS500")[1:]).reshape(61, 23, 5)
    assert table[30, 0, 2] == pytest.approx(-36 * (14 / 12 + 32 * (1 + 3**0.5) / 24))
    assert table[30, :, 1].max() == pytest.approx(36 * (14 / 24 + 32 / 12))
    assert table[:, :, 1].max(axis=1) == pytest.approx(table[::-1, :, 1].max(axis=1))
    assert call("BEAM_VALUE", "R1", [6] * 61, [["udl", "all", 10]]) == pytest.approx(60 * (3 + 3**0.5) / 12)
