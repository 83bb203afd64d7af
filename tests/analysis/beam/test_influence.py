import numpy as np
import pytest

from tests.support.beams import random_beam
from tests.support.formulas import refusal
from xlstruct import call


def line(*arguments):
    return np.array(call("INFLUENCE_LINE", *arguments)[1:]).T


def test_closed_forms():
    at, R = line("R", 0, 8)
    assert pytest.approx(1 - at / 8) == R
    at, M = line("M", 2, 8)
    assert pytest.approx(np.minimum(at * 6, 2 * (8 - at)) / 8) == M
    at, V = line("V", 2, 8)
    assert V[at == 2] == pytest.approx([-0.25, 0.75])
    at, M = line("M", 5, [5, 5])
    assert (M.min(), at[M.argmin()] % 5) in [pytest.approx((-5 / 108**0.5, a)) for a in (5 / 3**0.5, 5 - 5 / 3**0.5)]


def test_against_a_unit_load_moved_along():
    random = np.random.default_rng(1)
    for _ in range(25):
        spans, _, supports, EI = random_beam(random)
        nodes, x = np.append(0, np.cumsum(spans)), random.uniform(0, sum(spans))
        held = next(i for i, support in enumerate(supports) if support not in ("free", "hinge"))
        effects = [("M", x), ("V", x), ("R", nodes[held]), ("M after", 0), ("M before", nodes[1])]
        if len(spans) > 1:
            effects += [("V before", nodes[1]), ("V after", nodes[1])]
        for effect, section in effects:
            for at, ordinate in line(effect, section, spans, supports, EI).T[3::9]:
                span = min(np.searchsorted(nodes, at, "right"), len(spans))
                load = [["point", span, 1, at - nodes[span - 1]]]
                quantity = f"R{held + 1}" if effect == "R" else effect
                if abs(at - section) > 1e-9:
                    value = call("BEAM_VALUE", quantity, spans, load, supports, EI, section)
                    assert ordinate == pytest.approx(value, abs=1e-8)


@pytest.mark.parametrize(
    ("arguments", "reason"),
    [
        (("R", 2, [5, 5]), "supports are at 0, 5, 10 m"),
        (("V", 5, [5, 5]), '"V before" or "V after"'),
        (("M", 5, [5, 5], ["pin", "fixed", "pin"]), '"M before" or "M after"'),
        (("V after", 10, [5, 5]), "no beam after"),
        (("V", 5, 5, ["fixed", "free"]), "free end"),
        (("M", 11, [5, 5]), "runs from 0 to 10"),
        (("M", 1, [5, 5], ["pin", 100, "pin"]), "EI is blank"),
    ],
)
def test_refusals(arguments, reason):
    assert reason in refusal("INFLUENCE_LINE", *arguments)


def test_moving_load_on_a_simple_span():
    _, most, least = call("MOVING_LOAD", "M", 4, 10, [100, 60], 3)
    assert most == ["max", pytest.approx(100 * 2.4 + 60 * 1.2), 4, "left"]
    assert least == ["min", 0, "", "off the beam"]
    _, most, least = call("MOVING_LOAD", "V", 4, 10, [100, 60], 3)
    assert (most[1], least[1]) == pytest.approx((60 + 18, -40 - 6))
    assert call("MOVING_LOAD", "R", 0, 10, [50, 50, 50], [2, 2])[1][1] == pytest.approx(120)
    assert call("MOVING_LOAD", "R", 0, 10, 50)[1][1] == pytest.approx(50)
    assert "needs 2 entries" in refusal("MOVING_LOAD", "R", 0, 10, [50, 50, 50], [2, None])
    assert "limit is 30" in refusal("MOVING_LOAD", "R", 0, [5] * 31, 50)


def test_axles_that_stand_on_two_jumps_at_once_both_count():
    cantilever = ["fixed", "free"]
    assert call("MOVING_LOAD", "R", 0, 3, [100, 60], 3, cantilever)[1][1] == pytest.approx(160)
    assert call("MOVING_LOAD", "V", 1, 4, [100, 60], 3, cantilever)[1][1] == pytest.approx(160)
    assert call("MOVING_LOAD", "V", 1, 4, [100, 60], 3.001, cantilever)[1][1] == pytest.approx(100)


def test_moving_load_against_small_steps():
    random = np.random.default_rng(2)
    for trial in range(12):
        spans, _, supports, EI = random_beam(random)
        effect, x = "MV"[trial % 2], random.uniform(0, sum(spans))
        axles, gaps = random.uniform(20, 100, 3), random.uniform(1, 4, 2)
        at, ordinates = line(effect, x, spans, supports, EI, 1000)
        front = np.linspace(-9, sum(spans) + 9, 40_001)[:, None]
        behind = np.append(0, gaps.cumsum())
        values = [np.interp(front + sign * behind, at, ordinates, 0, 0) @ axles for sign in (1, -1)]
        _, most, least = call("MOVING_LOAD", effect, x, spans, axles, gaps, supports, EI)
        assert (most[1], least[1]) == pytest.approx((np.max(values), np.min(values)), abs=2e-3 * np.abs(values).max())


def test_the_moment_at_a_hinge_or_a_pinned_end_is_exactly_nothing():
    spans, supports = [3.3, 1.7, 4.1, 2.9], ["pin", "pin", "hinge", "pin", "pin"]
    for x in (0, 5, 12):
        at, M = line("M", x, spans, supports)
        assert (len(at), M.any()) == (81, False)
        assert [row[3] for row in call("MOVING_LOAD", "M", x, spans, 100, None, supports)[1:]] == ["off the beam"] * 2
