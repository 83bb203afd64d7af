import pytest

from tests.support.books import run_template


def test_a_low_building_below_the_terrains_least_height():
    values = run_template(
        "lectures/building-loads", storeys=2, storey_height=4, terrain="IV", bays=2, slimness=30, v_b=20
    )
    w = 1.3 * 6 * 1.176 * 0.25  # c_e is 1.176 up to 10 m
    assert (values["V_base"], values["M_base"]) == pytest.approx((8 * w, 32 * w), rel=1e-3)
    assert values["G_edge"] == pytest.approx(2 * 9 * 27)
    assert [row[3] for row in values["take_down"][:2]] == pytest.approx([2 * 12 * 54, 12 * 54])
    assert values["N_windward"] == pytest.approx(486 - 32 * w / 18, rel=1e-4)
