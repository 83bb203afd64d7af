"""Steel members to EN 1993-1-1:2005. The y axis is parallel to the width, so bending about y uses the depth."""
