"""What the design sheets share: the annex, the loads on a simple span, and the verdict."""

from dataclasses import replace

from xlstruct.members.sections.names import FAMILIES, section_names
from xlstruct.templates.kit import Block, Book, Column, Page

ANNEXES = ("EN", "EN-ab", "NL", "NO", "UK", "UK-ab")
RESTRAINTS = ("continuous", 0, 1, 2, 3, 4, 5)

_VERDICT = (
    'IF(OR({}), "NOT CHECKED: an input is blank, negative or not a number", '
    'IF(COUNTIF(utilisations, ">1") + COUNTIF(utilisations, "<0") > 0, "NOT OK", '
    'IF(COUNT(utilisations) < ROWS(utilisations), "NOT CHECKED: a value is an error; see the Working sheet", '
    '"OK for the checks listed at the end")))'
)


def first_page(book: Book, *numbers: str) -> Page:
    """The title block, the verdict and the choice of annex.

    Plain arithmetic takes a blank for zero, so the verdict waits until `given_loads`, and any other ranges of inputs
    named in `numbers`, are filled in.
    """
    book.spare_steps = 12
    page = book.page()
    unfilled = (f"COUNT({name}) < ROWS({name}), MIN({name}) < 0" for name in ("given_loads", *numbers))
    page.banner("verdict", _VERDICT.format(", ".join(unfilled)))
    page.heading("Basis")
    page.input("annex", "National annex", "EN", choices=ANNEXES, note="EN is 6.10; -ab is 6.10a and 6.10b")
    page.input("consequence", "Consequence class", 2, symbol="CC", choices=(1, 2, 3))
    return page


def define(page: Page, **blocks: Block) -> None:
    """Name parts of a table, so that the formulas which use them can be read."""
    for name, block in blocks.items():
        page.canvas.document.define(name, block)


def between(first: Block, last: Block) -> Block:
    """The values of two lines, and of all the lines between them."""
    return replace(first, area=first.area._replace(bottom=last.area.bottom))


def categories(page: Page) -> None:
    page.input(
        "category", "Category of the imposed load", "B", choices="ABCDEFGH", note="A homes, B offices, E storage"
    )
    note = '"snow high": over 1000 m, FI, IS, NO, SE'
    page.input("snow_category", "Category of the snow", "snow", choices=("snow", "snow high"), note=note)


def action_columns() -> tuple[Column, Column]:
    """The first two columns of a table of characteristic actions."""
    return (
        Column("Characteristic action", ("Permanent, with own weight", "Imposed", "Snow", "Wind")),
        Column("Category", ("permanent", "=category", "=snow_category", "wind")),
    )


def define_effects(page: Page, table: Block, **columns: int) -> None:
    """For each effect X, name the table's permanent value X_G and its variable ones X_Q."""
    define(page, categories=table.column(1).rows(1, 4))
    for effect, index in columns.items():
        define(page, **{f"{effect}_G": table.cell(0, index), f"{effect}_Q": table.column(index).rows(1, 4)})


def ultimate(effect: str) -> str:
    return f"ULS_COMBINE({effect}_G, {effect}_Q, categories, annex, consequence)"


def serviceable(effect: str, kind: str = "characteristic") -> str:
    return f'SLS_COMBINE({effect}_G, {effect}_Q, categories, "{kind}", annex)'


def beam_loads(page: Page, *, span: float, spacing: float, g: float, q: float) -> None:
    page.heading("Span and characteristic loads")
    first = page.input("span", "Span, simply supported", span, "m", symbol="L", gt=0)
    page.input("spacing", "Width of floor or roof carried", spacing, "m", symbol="", gt=0)
    page.input("g_k", "Permanent load, without the beam", g, "kN/m²", ge=0)
    page.input("q_k", "Imposed load", q, "kN/m²", ge=0)
    page.input("snow", "Snow on the roof", 0, "kN/m²", symbol="s", ge=0)
    page.input("wind_down", "Net wind pressure, downwards", 0, "kN/m²", symbol="w", ge=0)
    page.input("wind_up", "Net wind suction, upwards", 0, "kN/m²", symbol="w_up", ge=0, note="As a positive number")
    page.input("point_G", "Permanent point load", 0, "kN", symbol="G_k", ge=0)
    page.input("point_Q", "Imposed point load", 0, "kN", symbol="Q_k", ge=0, note="Acts together with the imposed load")
    last = page.input("position", "Place of the point loads", 0.5, symbol="a/L", ge=0, le=1)
    define(page, given_loads=between(first, last))
    categories(page)


def beam_effects(page: Page, own_weight: str, deflection: str = "") -> Block:
    """The table of each action's largest effects, and the design uplift.

    V is the larger reaction, so a point load over a support still counts. `deflection` is a formula in the row's
    line load {2}, point load {3} and moment {4}.
    """
    page.heading("Load effects")
    page.calc("g_own", "Own weight", own_weight, "kN/m", working=False)
    lines = ("=g_k * spacing + g_own", "=q_k * spacing", "=snow * spacing", "=wind_down * spacing")
    columns = [
        *action_columns(),
        Column("q [kN/m]", lines, number_format="0.00"),
        Column("P [kN]", ("=point_G", "=point_Q", 0, 0), number_format="0.00"),
        Column("M [kNm]", formula="MMAX_SSB({2}, span, {3}, position * span)", number_format="0.00"),
        Column("V [kN]", formula="{2} * span / 2 + {3} * MAX(position, 1 - position)", number_format="0.00"),
    ]
    if deflection:
        columns.append(Column("w [mm]", formula=deflection, number_format="0.00"))
    page.text("The actions' largest effects are added wherever they lie, which is on the safe side.")
    table = page.table(*columns)
    define_effects(page, table, M=4, V=5, **({"w": 6} if deflection else {}))
    define(page, g_line=table.cell(0, 2))
    least = 'ULS_COMBINE(g_line, -ABS(wind_up) * spacing, "wind", annex, consequence, "min")'
    page.calc("q_min", "Least design load; negative lifts", least, "kN/m", working=False)
    return table


def partial_factor(page: Page, name: str, purpose: str, material: str) -> None:
    factor = f"MATERIAL_FACTOR({material}, annex)"
    page.calc(name, f"Partial factor, {purpose}", factor, number_format="0.00", working=False)


def steel_member(page: Page, section: str) -> None:
    sections = [name for family in FAMILIES for name in section_names(family)]
    page.input("section_name", "Section", section, choices=sections)
    page.input("other_section", "Or, instead, any other section", "", note='Such as "I 400x200x8x15"; see SECTION')
    page.input("grade", "Steel grade", "S355", choices=("S235", "S275", "S355", "S420", "S460"))


def steel_basis(page: Page) -> None:
    page.heading("Section and material")
    page.calc("profile", "Section checked", 'IF(other_section = "", section_name, other_section)', symbol="", key=True)
    page.calc("steel", "Strengths", 'grade & IF(LEFT(annex, 2) = "UK", " UK", "")', symbol="")
    partial_factor(page, "gamma_M0", "cross-section", '"steel"')
    partial_factor(page, "gamma_M1", "buckling", '"steel buckling"')
    page.calc("I_y", "Second moment of area", 'SECTION(profile, "Iy")', "mm⁴", working=False, number_format="0.00E+00")


def conclude(page: Page, *checks: tuple[str, str, str], unchecked: str) -> None:
    """The checks, each a name, a label and a utilisation; and what the verdict leaves out."""
    page.canvas.keep_together(len(checks) + 5)
    page.heading("Utilisation")
    first, *_, last = [page.check(*check) for check in checks]
    define(page, utilisations=between(first, last))
    page.heading("Not checked")
    page.text(
        f"{unchecked} Fire, fatigue and accidental situations. Of a national annex, only what this sheet shows is "
        "applied, and its material factors are not confirmed: check them against your copy."
    )
