import pytest
from scipy.stats import norm

from tests.support.books import run_template


def test_the_normal_table():
    for u, *row in run_template("lectures/concrete-strength")["normal_table"]:
        assert row == pytest.approx([norm.pdf(u), norm.cdf(u), norm.sf(u)], rel=1e-6, abs=0)


def test_other_inputs():
    values = run_template(
        "lectures/concrete-strength", f_ck=35, sigma=5, making="precast concrete", cylinders=[[36], [40], [44]]
    )
    assert [values[name] for name in ("f_cm", "f_cm_rule", "f_cd")] == pytest.approx([41.4, 43, 25])
    assert values["p_cd"] == pytest.approx(norm.cdf(25, 41.4, 5))
    assert values["x_k"] == pytest.approx(norm.ppf(0.1, 40, 4))
    assert values["supplied_check"] == "NOT OK"
