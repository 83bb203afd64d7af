import math

import numpy as np
import pytest

from tests.support.books import run_template

Z_98 = 2.0537489106


def test_the_stored_inputs():
    values = run_template("lectures/characteristic-load")
    assert (values["Q_few"], values["Q_none"]) == pytest.approx((3.890349941, 3.703476058))


def test_other_observations():
    x = np.arange(1.0, 101)
    rows = [[n, n, n if n <= 6 else None, n / 2] for n in x]
    values = run_template("lectures/characteristic-load", observations=rows, dist="normal", level=40.5, Q_limit=3)
    assert values["Q_many"] == pytest.approx(x.mean() + Z_98 * x.std(ddof=1))
    assert values["Q_few"] == pytest.approx(math.exp(np.log(x[:6]).mean() + Z_98 * np.log(x[:6]).std(ddof=1)))
    assert (values["Q_none"], values["eta_q"], values["q_1"], values["q_2"]) == (3, 0.2, 48, 25.5)
    assert values["psi_1"] == pytest.approx(48 / values["Q_many"])
