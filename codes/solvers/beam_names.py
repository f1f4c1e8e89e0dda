"""The arguments and the outputs of the solvers in `beam.py`."""

ARGUMENTS = (
    "dead", "live", "live_factor", "point_factor", "spread", "patterned", "reach",
    "span_fixity", "span_share", "support_share", "frame_relief", "anchored", "unit_weight",
)  # fmt: skip
OPTIONAL = {"width": 1e9}
"""The widest flange that counts towards the stiffness of a frame's beam."""
OUTPUTS = (
    "dead_moment", "live_moment", "point_moment", "dead_shear", "live_shear", "point_shear",
    "position", "deflection", "bond_shear", "column_moment", "moment", "shear", "axial",
    "stiffness", "at", "pull", "peak_shear", "relieved",
)  # fmt: skip
"""The dead and live outputs are coefficients: of g·l² and p·l², or for shears of g·l and p·l."""
WALL_OUTPUTS = "fixity", "held", "moment"
