import pytest

from tests.support.books import run_template


def test_other_loads():
    loads = [["Edge", 1, 2, 0, -1, -3], ["Crown", 1, 2, 3, 0.5, 1], ["Other edge", 1, 2, 1, -1, -1]]
    values = run_template("lectures/tank-roof", loads=loads)
    assert values["case_A"][0][:2] == pytest.approx([1.1 + 3, 0.9 - 4.5])
    assert values["case_B"][1][2] == "6.10: 1.35*G + 1.5*S2 + 0.9*W2"
    assert (values["q_down"], values["q_up"]) == pytest.approx((6.75, -3.6))
    assert len(values["factors"]) == 2 * (1 + 2 * 3 + 2 * 3)
