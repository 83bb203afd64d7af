import pytest

from tests.support.books import run_template


def test_the_lectures_values():
    values = run_template("lectures/aluminium-vs-steel")
    assert [round(row[3]) for row in values["materials"]] == [560, 318, 259, 194, 808, 583, 1000, 450]
    assert [round(row[1], 1) for row in values["beams"]] == [116.6, 116.7, 117.3]
    assert [round(row[3], 1) for row in values["beams"]] == [30.3, 18.4, 15.8]
    assert (round(values["beam_yield_al"], 1), round(values["beam_yield_st"], 2)) == (4.0, 2.24)


def test_other_inputs():
    values = run_template(
        "lectures/aluminium-vs-steel", profile="IPE 300", steel="St 42", span=5, load=20, strain=0.001, fu_al=250
    )
    assert values["I_needed"] == pytest.approx(3 * 8356e4, rel=1e-4)
    assert values["w_beam"] / values["w_max"] == pytest.approx(3 * 8356 / 11671, rel=1e-4)
    assert values["beam_fracture_al"] == "Rm too low"
    assert values["beam_yield_st"] == pytest.approx(260 * 0.5571 / 62.5, rel=1e-4)
    assert (values["tie_yield_al"], values["tie_yield_st"]) == pytest.approx((270 / 70, 260 / 210))
    h, b, tw, tf = values["shapes"][2][1:5]
    assert (b * h**3 - (b - tw) * (h - 2 * tf) ** 3) / 12 == pytest.approx(values["I_needed"])
