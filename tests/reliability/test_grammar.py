import math
import random

import numpy as np
import pytest

from tests.support.formulas import compute, refusal
from xlstruct.core.errors import XlstructError
from xlstruct.reliability.grammar import parse

XY = [["x", "normal", 0, 1], ["y", "normal", 0, 1]]


def value(text, x=0.7, y=-1.3):
    with np.errstate(all="ignore"):
        return float(parse(text, ["x", "y"], {0, 1}).values([np.float64(x), np.float64(y)])[-1])


def random_expression(rng, depth):
    if not depth:
        return rng.choice(["x", "y", "x", "y", "2", "0.5", "PI()", "30%"])
    a, b, c = (random_expression(rng, rng.randrange(depth)) for _ in range(3))
    forms = (
        *(f"{a}{sign}{b}" for sign in "+-*"),
        *(f"{name}({a})" for name in ("SIN", "COS", "ABS", "-")),
        *(f"{name}(1+({a})*({a}))" for name in ("SQRT", "LN", "LOG10", "TAN")),
        *(f"IF({a}{sign}{b}+0.01,{c},{a})" for sign in ("<", "<=", ">", ">=")),
        f"{a}/(2+SIN({b}))",
        f"((2+COS({a}))^SIN({b}))",
        f"EXP(SIN({a}))",
        f"MIN({a},{b},{c})",
        f"MAX({a},{b})",
    )
    return rng.choice(forms)


def test_values_are_those_of_a_spreadsheet_and_derivatives_are_exact():
    rng = random.Random(1)
    texts = [random_expression(rng, 4) for _ in range(150)]
    in_sheet = compute(*(text.replace("x", "(0.7)").replace("y", "(-1.3)") for text in texts))
    for text, expected in zip(texts, in_sheet, strict=True):
        assert value(text) == pytest.approx(expected, rel=1e-9), text
        expression = parse(text, ["x", "y"], {0, 1})
        values = expression.values([np.float64(0.7), np.float64(-1.3)])
        slope = expression.derivatives(values, None, {len(values) - 1: 1.0}).get(0, 0)
        difference = (value(text, x=0.7 + 1e-7) - value(text, x=0.7 - 1e-7)) / 2e-7
        assert slope == pytest.approx(difference, rel=1e-4, abs=1e-6), text


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("3 - x^2", 2.51),
        ("-2*x^2", -0.98),
        ("2^-x", 2**-0.7),
        ("8/2/2 - 1 - 1", 0),
        ("min(x; y; 1.5E-1)", -1.3),
        ("2×x − .5", 0.9),
        ("(x > 0) + (y >= 0) + (1 = 1) + (1 <> 1) + (1 <> 2)", 3),
        ("IF(y > 0, SQRT(y), 4)", 4),
        ("MIN(SQRT(y), 4)", math.nan),
        ("+".join(["x"] * 1500), 1050),
    ],
    ids=lambda given: str(given)[:30],
)
def test_spellings(text, expected):
    assert value(text) == pytest.approx(expected, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("3-z", '#VALUE! FORM_BETA: at position 3 of g, the name "z" is not'),
        ("3-X", 'the nearest is "x"'),
        ("4+-x^2", "position 3 of g, -x^2 means"),
        ("x^2^3", "position 4 of g, a^b^c means"),
        ("x**2", "powers take ^"),
        ("1,5-x", "decimals take a point"),
        ("MIN(1,5;x)", "use one of them"),
        ("2x", 'position 2 of g, there is "x"'),
        ("x(1+y)", "write * before"),
        ("(3-x", "position 5 of g, the text ends"),
        ("LOG(x)", "LN, LOG10"),
        ("SQRT(x,y)", "takes 1"),
        ("PI-x", "PI()"),
        ("IF(x,1,2)", "needs a comparison"),
        ("IF(x=y,1,2)", "never equal"),
        ("x<y", "cannot be a comparison"),
        ("1e999-x", "too large"),
        ("x.real", "position 2"),
        ("3", "no random variable"),
        ("x+" * 2000 + "x", "#NUM! FORM_BETA: g has 4,001 characters"),
        ("(" * 41 + "x" + ")" * 41, "limit of 40"),
        ("+".join(f"ABS(x-{i})" for i in range(101)), "101 branches"),
    ],
    ids=lambda given: given[:20],
)
def test_errors_name_their_cause(text, reason):
    assert reason in refusal("FORM_BETA", text, XY)


def test_random_text_is_read_or_refused_with_its_position():
    rng = random.Random(2)
    words = [*"xy12.eE+-*/^%(),;<>= \t\"'[]_é²٣\0", "MIN(", "IF(", "PI()", "ABS(", "x", "y", "(", ")"]
    outcomes = set()
    for _ in range(4000):
        text = list(random_expression(rng, 2)) if rng.random() < 0.5 else []
        for _ in range(rng.randint(1, 3 if text else 12)):
            text.insert(rng.randint(0, len(text)), rng.choice(words))
        try:
            outcomes.add(type(value("".join(text))))
        except XlstructError as error:
            assert "position" in error.reason
            outcomes.add(error.code)
    assert outcomes == {float, "#VALUE!"}
