import pytest

from tests.support.formulas import assert_formula


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("GAMMA_R(40/500)", 1.147478475),  # Delft: 1.15
        ("GAMMA_R(70/500)", 1.34004264),  # Delft: 1.34
        ("GAMMA_R(90/500)", 1.554607657),  # Delft: 1.56
        ("GAMMA_R(0.1,0.05,4,20/29)", 1.153805928),  # NTNU rod 5: 1.15
        ("GAMMA_R(0.1,0.05,4,-20/29)", 1.153805928),
        ("GAMMA_R(0.35)", "#NUM!"),
        ("GAMMA_E(0.4,0.95)", 1.244917303),  # Delft: 1.25
        ("GAMMA_E(0.25,0.98,4,21/29)", 1.139219982),  # NTNU rod 5: 1.14
        ("GAMMA_E(0.4)", "#VALUE!"),
        ("GAMMA_E(0.9,0.05)", "#NUM!"),
    ],
)
def test_partial_factors(formula, expected):
    assert_formula(formula, expected)
