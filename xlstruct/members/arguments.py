"""Arguments that members of every material share."""

from typing import Annotated

from xlstruct.core import Arg

Width = Annotated[float, Arg("Width", "mm", gt=0)]
Depth = Annotated[float, Arg("Overall depth, in the plane of bending", "mm", gt=0)]
Span = Annotated[float, Arg("Span", "m", gt=0)]
Moment = Annotated[float, Arg("Design bending moment; its sign is ignored", "kNm")]
Shear = Annotated[float, Arg("Design shear force; its sign is ignored", "kN")]
