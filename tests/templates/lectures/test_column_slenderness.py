import math

import pytest

from tests.support.books import run_template


def test_other_inputs():
    values = run_template(
        "lectures/column-slenderness", height=3, ends="fixed-fixed", area=3600, inertia=9e6, thrust=150
    )
    assert values["lambda_k"] == pytest.approx(30)
    assert values["N_cr"] == pytest.approx(math.pi**2 * 1890 / 1.5**2)
    assert values["shapes"][0][1] == pytest.approx(120 * 30**3 / 12)
    assert values["shapes"][2][1] == pytest.approx(60**4 / 12)
    k = math.sqrt(150 / 1890)
    assert values["M_second"] == pytest.approx(5 * math.tan(3 * k) / k, rel=2e-3)  # the exact beam-column
