"""What all the load cases of a portal frame share: its stiffness, and its side loads' moments."""

from collections.abc import Callable
from functools import cached_property

from ...codes.language.tree import Node
from ...designs.model.member import Member
from ...designs.model.section import Section
from ...locales import Message, msg
from ..simplify import filled
from .placing import CM_PER_M
from .step_log import FORCE, LENGTH, MOMENT, ZERO, StepLog, leaf, placed

SOURCE = "Thullie 1915, § 77"
_BEAM, _COLUMN = msg("beam of the frame"), msg("column of the frame")
_AREAS = {"round": "pi * d**2 / 4", "octagon": "2 * (sqrt(2) - 1) * d**2"}
_INERTIAS = {"round": "pi * d**4 / 64", "octagon": "(4 * sqrt(2) - 5) * d**4 / 12"}
_TEE_AREA = "b_0 * d + (b - b_0) * e"
_JOINTS = {
    "A": msg("Moment at the windward foot"),
    "B": msg("Moment at the windward corner"),
    "C": msg("Moment at the leeward corner"),
    "D": msg("Moment at the leeward foot"),
    "H": msg("Thrust at the leeward foot"),
}
# Each formula may read those before it. The frame's height is h, and the push stands at u·h.
_WIND_ON_HINGED = {
    "C": "-(w * h**2 * (5 * phi + 6) / (8 * (2 * phi + 3)))",
    "B": "w * h**2 / 2 + C",
}
_WIND_ON_FIXED = {
    "A": "-(w * h**2 / 24 * (12 - (9 + 5 * phi) / (2 + phi) - 12 * phi / (1 + 6 * phi)))",
    "H": "w * h * (3 + 2 * phi) / (8 * (2 + phi))",
    "B": "A + w * h**2 / 2 - H * h",
    "C": "B - w * h**2 * phi / (1 + 6 * phi)",
    "D": "C + H * h",
}
_PUSH_ON_HINGED = {
    "C": "-(W * h * u * (phi * (3 - u**2) + 3) / (2 * (2 * phi + 3)))",
    "B": "W * h * u + C",
}
_PUSH_ON_FIXED = {
    "H": "W * u**2 / 2 * (1 + v * (1 + 2 * phi) / (2 + phi))",
    "D": "W * h * u**2 / 2 * (1 - 3 * phi / (1 + 6 * phi) + v * (1 + phi) / (2 + phi))",
    "C": "D - H * h",
    "B": "C + 3 * W * h * u**2 * phi / (1 + 6 * phi)",
    "A": "B + H * h - W * h * u",
}


class FrameConstants:
    """`argument` gives those of the `beam` solver. Lines are written to `log` when needed."""

    def __init__(self, member: Member, argument: Callable[[str], Node], log: StepLog) -> None:
        assert member.portal
        self._member, self._portal = member, member.portal
        self._argument, self._log = argument, log
        self.fixed = self._portal.feet == "fixed"
        self.height = leaf("h_c", self._portal.height / CM_PER_M)
        wind, push = self._portal.wind, self._portal.push
        self.wind = leaf("w", wind * CM_PER_M) if wind else ZERO
        self.push = leaf("W", push.force) if push and push.force else ZERO

    @cached_property
    def stiffness(self) -> Node:
        """φ, of the concrete alone."""
        beam, column = self._member.section, self._portal.column.section
        sizes = _sizes(beam)
        if beam.flange and (counted := self._argument("width")).value < sizes["b"].value:
            sizes["b"] = max(counted, sizes["b_0"], key=lambda width: width.value)
        formula = filled(
            "A * h / (B * l)",
            A=self._inertia("r", beam, sizes, _BEAM),
            B=self._inertia("c", column, _sizes(column), _COLUMN),
            h=self.height,
            l=leaf("l", self._member.beam.spans[0] / CM_PER_M),
        )
        text = msg("Stiffness of the frame's beam over that of a column, each as J over length")
        return self._log.derive("phi_r", formula, "", text, SOURCE)

    @cached_property
    def column_weight(self) -> Node:
        section = self._portal.column.section
        area = _AREAS.get(section.shape or "", _TEE_AREA if section.flange else "b * d")
        weight = self._argument("unit_weight")
        formula = filled("gamma * F", gamma=weight, F=filled(area, **_sizes(section)))
        return self._log.derive("g_c", formula, "kg/m", placed(msg("Own weight"), _COLUMN))

    @cached_property
    def push_level(self) -> Node:
        push = self._portal.push
        if not push or push.at == self._portal.height:
            return self.height
        text = msg("Height of the horizontal force above the feet")
        return self._log.state("h_W", push.at / CM_PER_M, LENGTH, text)

    def side_moments(self, joint: str) -> list[Node]:
        """Of wind and push at A, B, C or D: from the windward foot round to the leeward one."""
        return [each.get(joint, ZERO) for each in (self._under_wind, self._under_push)]

    @cached_property
    def _under_wind(self) -> dict[str, Node]:
        if self.wind == ZERO:
            return {}
        formulas = _WIND_ON_FIXED if self.fixed else _WIND_ON_HINGED
        return self._joints(formulas, "w", msg("wind"), w=self.wind)

    @cached_property
    def _under_push(self) -> dict[str, Node]:
        if self.push == ZERO:
            return {}
        up, rest = filled("1"), ZERO
        if self.push_level != self.height:
            formula = filled("a / h", a=self.push_level, h=self.height)
            up = self._log.derive(
                "xi_W", formula, "", msg("Relative height of the horizontal force")
            )
            rest = filled("1 - u", u=up)
        formulas = _PUSH_ON_FIXED if self.fixed else _PUSH_ON_HINGED
        return self._joints(formulas, "W", msg("horizontal force"), W=self.push, u=up, v=rest)

    def _joints(
        self, formulas: dict[str, str], index: str, load: Message, **known: Node
    ) -> dict[str, Node]:
        known |= {"h": self.height, "phi": self.stiffness}
        for joint, formula in formulas.items():
            symbol, unit = (f"H_{index}", FORCE) if joint == "H" else (f"M_{joint}_{index}", MOMENT)
            text = placed(_JOINTS[joint], load)
            known[joint] = self._log.derive(symbol, filled(formula, **known), unit, text, SOURCE)
        return known

    def _inertia(self, index: str, section: Section, sizes: dict[str, Node], of: Message) -> Node:
        formula = _INERTIAS.get(section.shape or "", "b * d**3 / 12")
        if section.flange:
            centroid = filled(f"(b_0 * d**2 + (b - b_0) * e**2) / (2 * ({_TEE_AREA}))", **sizes)
            text = placed(msg("Centroid of the concrete, from the flange's face"), of)
            sizes = sizes | {"y": self._log.derive(f"y_{index}", centroid, LENGTH, text)}
            formula = f"(b_0 * d**3 + (b - b_0) * e**3) / 3 - ({_TEE_AREA}) * y**2"
        text = placed(msg("Second moment of the concrete"), of)
        return self._log.derive(f"J_{index}", filled(formula, **sizes), "m4", text)


def _sizes(section: Section) -> dict[str, Node]:
    sizes = section.full_width, section.full_depth, section.web_width, section.flange or 0
    names = "b", "d", "b_0", "e"
    return {name: leaf(name, size / CM_PER_M) for name, size in zip(names, sizes, strict=True)}
