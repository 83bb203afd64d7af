import pytest

from tests.support.books import run_template


def test_other_inputs():
    values = run_template(
        "lectures/beams-and-frames",
        span=6,
        line_load=4,
        point_load=12,
        position=3,
        parts=[[6], [1], [4]],
        hinged_loads=[["udl", 3, 10, None]],
        frame_loads=[["point", "C", 40, "down", None]],
    )
    assert (values["V_max"], values["M_max"], values["M_both"], values["M_root"]) == pytest.approx((18, 36, 36, -144))
    assert [row[3] for row in values["by_supports"]] == pytest.approx([0, -18 - 13.5, -12 - 9])
    assert [row[2] for row in values["hinged_reactions"]] == pytest.approx([-20 / 6, 140 / 6, 0, 20])
    assert values["at_feet"][0][1:] == pytest.approx([25, 20, 0])
    assert values["in_members"][0][6] == pytest.approx(-100)
