import pytest

from tests.support.books import run_template


def test_a_flat_roof_in_a_suburb():
    inputs = {"annex": "EN", "terrain": "III", "height": 8, "breadth": 20, "depth": 8, "shape": "flat"}
    values = run_template("lectures/wind-load", **inputs, A_panel=1)
    q_p = 0.6618173018
    assert values["q_p"] == pytest.approx(q_p)
    assert values["F_w"] == pytest.approx(q_p * 1.3 * 160)
    assert (values["c_corner"], values["c_edge"]) == (-1.4, -2)
    assert values["roof"][0][1:] == pytest.approx([0, 1.6, 4, -1.8, -1.8, -2 * q_p, -1.5 * q_p])


def test_wind_along_a_monopitch_roof_at_the_coast():
    values = run_template("lectures/wind-load", terrain=0, shape="monopitch", pitch=15, direction=90)
    assert [row[4] for row in values["roof"]] == [-2.4, -1.6, -1.9, -0.8, -0.7]
