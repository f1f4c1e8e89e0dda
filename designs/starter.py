"""Starter files: small designs that pass every regulation, with comments to edit them by."""

import os

from ..locales import N_, language, msg
from .errors import quoted, refusal, suggestion

Line = str | tuple[str, str]
"""A line of YAML, alone or with the comment that goes above it."""

_TOP: list[Line] = [
    ("", N_("Every value has its unit. kg and t are forces.")),
    ("# project:", N_("For the first page of a report. Fill in what applies, and remove the “#”.")),
    *(f"#   {key}: …" for key in ("name", "address", "client", "number", "author", "checker")),
    (
        "# codes: [austria-1911, prussia-1907, russia-1911, france-1906]",
        N_("Without this key, the members are checked under all four regulations."),
    ),
    (
        "loading: static",
        N_("static (dwellings, shops), vibration (factories, stores) or impact (driveways)."),
    ),
    ("exposed: false", N_("true where weather, damp, smoke or gases reach the member.")),
]
_CONCRETE = (
    "concrete: {cement: 470 kg/m3, strength: 210 kg/cm2, strength_90d: 240 kg/cm2}",
    N_("Cement per m³ of aggregate, and the cube strength at 28 and at 90 days."),
)
_CORES = (
    "concrete: {cores: [27 MPa, 25 MPa, 30 MPa], gain: 1.2}",
    N_("The least core, over the gain since 28 days, stands for the cube strength."),
)
_REMARKS = "    # remarks: …", N_("Any text, which the report prints with the member.")
_STRIP = N_("A strip of the slab, one metre wide.")
_BAR_DEPTH = N_("“depth” runs from the top face to the centres of the bars.")
_LOADS = N_("Loads per area or per length. The member's own weight is added to them.")
_TEE = N_("A T-section: “width” and “flange” are the slab's. A rectangle has no web or flange.")

_SLAB: list[Line] = [
    "  - name: P1",
    "    type: slab",
    ("    section: {width: 100 cm, depth: 14 cm}", _STRIP),
    "    bars:",
    ("      - {bars: ø10 @ 10 cm, depth: 12 cm}", _BAR_DEPTH),
    "    span: 2.2 m",
    ("    loads: {dead: 60 kg/m2, live: 400 kg/m2}", _LOADS),
]
_BEAM: list[Line] = [
    "  - name: B1",
    "    type: beam",
    ("    section: {width: 220 cm, depth: 65 cm, web: 35 cm, flange: 14 cm}", _TEE),
    "    bars:",
    ("      - {bars: 6ø24, depth: 61 cm}", _BAR_DEPTH),
    "    stirrups: {legs: 4, diameter: 8 mm, spacing: 15 cm}",
    "    span: 5 m",
    "    rib_spacing: 2.2 m",
    ("    loads: {dead: 60 kg/m2, live: 400 kg/m2}", _LOADS),
    (
        "    # forces: {moment: 8 t*m, shear: 6 t}",
        N_("If the forces are known, give them in place of the loads. Sagging is positive."),
    ),
]
_CONTINUOUS: list[Line] = [
    "  - name: P2",
    "    type: slab",
    "    section: {width: 100 cm, depth: 14 cm}",
    "    bars:",
    ("      - {bars: ø10 @ 10 cm, depth: 12 cm}", _BAR_DEPTH),
    "      - {bars: ø8 @ 20 cm, depth: 2 cm}",
    ("    support_bars:", N_("The steel over the supports, in place of “bars”.")),
    "      - {bars: ø10 @ 10 cm, depth: 2 cm}",
    "      - {bars: ø8 @ 20 cm, depth: 12 cm}",
    ("    spans: [2.2 m, 2.2 m, 2.2 m]", N_("From left to right, between centres of supports.")),
    ("    ends: [simple, simple]", N_("The left and the right end: simple, fixed or free.")),
    ("    loads: {dead: 60 kg/m2, live: 400 kg/m2}", _LOADS),
]
_COLUMN: list[Line] = [
    "  - name: S1",
    "    type: column",
    "    section: {width: 35 cm, depth: 35 cm}",
    "    bars:",
    ("      - {bars: 2ø22, depth: 31 cm}", _BAR_DEPTH),
    "      - {bars: 2ø22, depth: 4 cm}",
    ("    length: 3.5 m", N_("The buckling length.")),
    "    ties: {diameter: 7 mm, spacing: 20 cm}",
    (
        "    forces: {axial: 25 t}",
        N_("Compression is positive. Add “moment” for an eccentric force."),
    ),
]
_BUILDING: list[Line] = [
    "  - name: P1",
    "    type: slab",
    ("    section: {width: 100 cm, depth: 12 cm}", _STRIP),
    (
        "    bars: [{bars: ø10 @ 10 cm, cover: 1.5 cm}]",
        N_("“cover” is the concrete over the outermost steel, so over any stirrups or ties."),
    ),
    "    span: 2 m",
    "    loads:",
    ("      dead:", N_("The build-up. The member's own weight is added to it.")),
    "        - {name: Screed, thickness: 4 cm, weight: 2200 kg/m3}",
    "        - {name: Plaster, load: 20 kg/m2}",
    "      live: 300 kg/m2",
    "  - name: B1",
    "    type: beam",
    ("    section: {width: 200 cm, depth: 60 cm, web: 35 cm, flange: 12 cm}", _TEE),
    (
        "    bars: [{bars: 6ø22, cover: 2 cm, loss: 5 %}]",
        N_("“loss” is the share of the area that has rusted away. Square bars are 6 sq 22."),
    ),
    (
        "    stirrups: {legs: 4, diameter: 8 mm, spacing: 15 cm}",
        N_("Write “stirrups: unknown” if nobody has opened them up."),
    ),
    "    span: 5 m",
    "    rib_spacing: 2 m",
    (
        "    carries: [{member: P1, support: 1, times: 2}]",
        N_("The slab's reaction at its support 1 arrives twice: once from each side."),
    ),
    "  - name: G1",
    "    type: beam",
    "    section: {width: 55 cm, depth: 105 cm}",
    "    bars: [{bars: 9ø26, cover: 2.5 cm}]",
    "    stirrups: {legs: 4, diameter: 10 mm, spacing: 15 cm}",
    "    span: 6 m",
    (
        "    carries: [{member: B1, support: 1, times: 2, at: [2 m, 4 m]}]",
        N_("Two ribs rest at each of these places, measured from the left end."),
    ),
    "  - name: S1",
    "    type: column",
    "    section: {width: 40 cm, depth: 40 cm}",
    "    bars: [{bars: 2ø22, cover: 2 cm}, {bars: 2ø22, cover: 2 cm, face: top}]",
    "    ties: {diameter: 7 mm, spacing: 20 cm}",
    ("    length: 4 m", N_("The buckling length.")),
    ("    height: 4 m", N_("The height over which the column's own weight is added.")),
    ("    carries:", N_("For a column of the storey above, add {member: S2}.")),
    "      - {member: G1, support: 1, times: 2}",
    "      - {member: B1, support: 1, times: 2}",
]
_MEMBERS = {
    "slab": _SLAB,
    "beam": _BEAM,
    "column": _COLUMN,
    "continuous": _CONTINUOUS,
    "floor": [*_SLAB, *_BEAM, *_COLUMN],
    "building": _BUILDING,
}

KINDS = (*_MEMBERS, "schedule")
"""`schedule` is for `write_starter_schedule`, and the others are for `starter_yaml`."""


def starter_yaml(kind: str, lang: str = "en") -> str:
    """A design file, with its comments in `lang`."""
    if kind not in _MEMBERS:
        hint = suggestion(kind, KINDS)
        raise refusal(msg("“{text}” is not possible here. {hint}", text=quoted(kind), hint=hint))
    words, lines = language(lang), []
    concrete = _CORES if kind == "building" else _CONCRETE
    for line in (*_TOP, concrete, "members:", *_MEMBERS[kind], _REMARKS):
        text, comment = (line, None) if isinstance(line, str) else line
        if comment:
            lines.append(f"{' ' * (len(text) - len(text.lstrip()))}# {words(comment)}")
        lines.append(text)
    return "\n".join(lines) + "\n"


def write_starter_schedule(path: str | os.PathLike[str], lang: str = "en") -> None:
    """An .xlsx or .csv file, with its headers and words in `lang`."""
    from .readers.schedules.starter import write_schedule

    write_schedule(path, lang)
