import pytest

from tests.support.books import run_template


def test_other_inputs():
    values = run_template("lectures/snow-load", altitude=900, pitch_1=45, pitch_2=15, C_e=1.2, h_step=4, h_p=1)
    unit = 1.2 * 6.5
    assert (values["s_k"], values["l_s"], values["l_p"]) == (6.5, 8, 5)
    assert values["s_mono"] == pytest.approx(0.4 * unit)
    assert values["duopitch"][1][1:] == pytest.approx([0.2 * unit, 0.8 * unit])
    assert values["multispan"][1][2] == pytest.approx(1.6 * unit)
    assert values["s_wall"] == pytest.approx((2 * 4 / 6.5 + 0.8 * 6 / 8) * unit)
    assert values["s_parapet"] == pytest.approx(0.8 * unit)


def test_a_steep_roof_with_a_snow_fence():
    values = run_template("lectures/snow-load", altitude=100, pitch_1=70, blocked=True)
    assert values["s_mono"] == pytest.approx(0.8 * 4.5)
    assert values["multispan"][1][2] is None
