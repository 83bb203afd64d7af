import datetime
import math
import random

import numpy as np
import pytest
from scipy import stats

from tests.support.books import run_template


def test_the_synthetic_record_has_three_incomplete_years():
    values = run_template("lectures/extreme-values")
    assert [row[0] for row in values["year_table"] if row[5] == "incomplete"] == [1999, 2009, 2021]
    assert (values["n_years"], values["years_check"][:2]) == (22, "OK")  # two of the three were stormy all the same


def test_another_record():
    draw = random.Random(1)
    speeds = np.array([[draw.uniform(10, 30) for _ in range(12)] for _ in range(23)])
    record = [[datetime.date(1980 + y, m + 1, 1), speeds[y, m]] for y in range(23) for m in range(12)]
    values = run_template("lectures/extreme-values", record=record, start_month=1, method="mle", p_k=0.99, life=100)
    mode, scale = stats.gumbel_r.fit(speeds.max(axis=1))
    assert values["n_years"] == 23
    assert values["x_k"] == pytest.approx(stats.gumbel_r.ppf(0.99, mode, scale))
    assert values["mean_life"] == pytest.approx(stats.gumbel_r.mean(mode + scale * math.log(100), scale))
    assert values["p_life"] == pytest.approx(1 - 0.99**100)


def test_more_years_than_the_tables_hold_are_not_lost_in_silence():
    record = [[datetime.date(1970 + y, m, 1), 20 + y * m % 7] for y in [*range(10), 60] for m in range(1, 13)]
    values = run_template("lectures/extreme-values", with_errors=True, record=record, start_month=1)
    assert values["years_check"].startswith("NOT OK")
    assert values["x_k"] == "#VALUE!"
