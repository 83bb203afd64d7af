"""Random beams, and an independent solution in exact fractions."""

from fractions import Fraction

from xlstruct import call


def random_beam(random, most_spans=5):
    """The spans, loads, supports and EI of a stable beam with every kind of support and load."""
    n = int(random.integers(1, most_spans + 1))
    spans, EI = random.uniform(2, 9, n).tolist(), random.uniform(1e4, 9e4, n).tolist()
    supports = _stable_supports(random, spans)
    loads = []
    for kind in ("udl", "udl", "point", "moment"):
        span = int(random.integers(n))
        a, b = sorted(random.uniform(0, spans[span], 2).tolist())
        value, value_b = random.uniform(-10, 30, 2).tolist()
        loads.append([kind, span + 1, value, a, *((b, value_b) if kind == "udl" else (None, None))])
    node = next(node for node, support in enumerate(supports, 1) if support not in ("free", "hinge"))
    return spans, [*loads, ["settlement", node, random.uniform(-5, 5), None, None, None]], supports, EI


def _stable_supports(random, spans):
    kinds = ["pin", "pin", "pin", "fixed", "free", "hinge", 5000.0]
    while True:
        supports = [kinds[index] for index in random.integers(len(kinds), size=len(spans) + 1)]
        try:
            call("BEAM_REACTIONS", spans, [["udl", 1, 1]], supports, 1)
        except ValueError:
            continue
        return supports


def exact_reactions(spans, q, supports, EI):
    """The reactions under a uniform load on each span, by the stiffness method; None for a mechanism."""
    freedoms = {}
    ends = [
        [
            freedoms.setdefault(key, len(freedoms))
            for node in (span, span + 1)
            for key in ((node, "w"), (node, span if supports[node] == "hinge" else "slope"))
        ]
        for span in range(len(spans))
    ]
    K = [[Fraction(0)] * (len(freedoms) + 1) for _ in freedoms]
    for numbers, *data in zip(ends, spans, q, EI, strict=True):
        L, load, stiffness = map(Fraction, data)
        shape = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
        for i, row in enumerate(numbers):
            K[row][-1] += load * (L / 2, L**2 / 12, L / 2, -(L**2) / 12)[i]
            for j, column in enumerate(numbers):
                K[row][column] += stiffness * shape[i][j] * L ** (i % 2 + j % 2 - 3)
    system = [row[:] for row in K]
    for (node, kind), index in freedoms.items():
        if supports[node] == "fixed" or (supports[node], kind) == ("pin", "w"):
            system[index] = [Fraction(column == index) for column in range(len(freedoms) + 1)]
        elif kind == "w" and isinstance(supports[node], float):
            system[index][index] += Fraction(supports[node])
    u = _eliminate(system)
    rows = (K[freedoms[node, "w"]] for node in range(len(supports)))
    return u and [float(row[-1] - sum(k * value for k, value in zip(row, u, strict=False))) for row in rows]


def _eliminate(system):
    for i, pivot in enumerate(system):
        if not pivot[i]:
            return None
        for row in system:
            if row is not pivot and (factor := row[i] / pivot[i]):
                row[:] = [a - factor * b for a, b in zip(row, pivot, strict=True)]
    return [row[-1] / row[i] for i, row in enumerate(system)]
