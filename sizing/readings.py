"""All that sizing reads from a rule set by name. It reads nothing but through this module.

`working-stress` has every entry. Any other checks are known only by their `group`.
"""

import math

from ..checks.results.check_result import CheckResult
from ..checks.results.detail import Detail
from ..codes.inputs.names import INPUTS
from ..codes.rule_sets.rule_set import RuleSet
from ..designs.errors import refusal
from ..locales import msg

FOR_EVERY_MEMBER = {
    "M": "bending moment",
    "N": "axial force",
    "b_ef": "effective width of the flange",
    "b_w": "width of the web",
    "y_0": "line of the forces",
    "n": "ratio of the moduli",
    "concrete_limit": "allowable compression in bending",
    "edge_limit": "allowable compression at the edge of a column",
    "steel_limit": "allowable stress of the steel",
    "least_gap": "gap between bars",
}
FOR_SOME_MEMBERS = {
    "slab_cover": "cover in a slab",
    "beam_cover": "cover in a beam or a column",
    "gamma": "weight of reinforced concrete",
    "closed_form": "whether it is a simple span under a uniform load",
    "centric": "whether the force is centric",
    "F_b": "area of the concrete",
    "F_id": "transformed area",
    "F_N": "transformed area with any spiral",
    "concrete_axial": "allowable axial compression",
    "mean_limit": "the same, lowered for buckling",
    "nu": "modulus of the concrete in tension over that in compression",
    "z": "lever arm",
    "tau": "shear stress",
    "concrete_shear": "allowable shear of the concrete",
    "steel_share": "shear flow that the steel must take",
    "web_capacity": "shear flow that the given stirrups and bent bars take",
    "stirrup_stress": "allowable shear of the stirrups",
    "bond_shear": "shear force that governs bond",
    "bond_limit": "allowable bond",
}
OPTIONAL = {
    "least_percent": "least steel in a column",
    "full_percent": "steel in a column that counts in full",
    "excess_divisor": "divisor for the steel beyond that",
    "concrete_tension": "allowable tension of the concrete",
    "M_c": "bending moment, positive where it compresses the more compressed face",
    "share_there_i": "share of each layer that acts at a section",
}
"""A rule set may lack these. They are then not known."""
STATED_AS = {
    "M": ("M", "M_c"),
    "N": ("N",),
    "b": ("b_ef", "b_w"),
    "y_0": ("y_0",),
    "n": ("n",),
    "sigma_b_perm": ("concrete_limit", "edge_limit"),
    "sigma_e_perm": ("steel_limit",),
    "sigma_k_perm": ("mean_limit", "concrete_axial"),
    "sigma_t_perm": ("concrete_tension",),
    "F_b": ("F_b",),
    "mu_min": ("least_percent",),
    "mu_max": ("full_percent",),
    "k_g": ("excess_divisor",),
    "z_e": ("z",),
    "Q_r": ("bond_shear",),
    "T_e": ("steel_share",),
    "tau_e_perm": ("stirrup_stress",),
    "tau_h_perm": ("bond_limit",),
}
"""The entries that a symbol of sizing's working may hold."""
CHECKS = "concrete-compression", "steel-tension", "concrete-tension", "shear", "bond"
"""Those whose limit or worst section sizing starts from, where a member has them."""


def require_sizable(rules: RuleSet) -> None:
    for name in FOR_EVERY_MEMBER:
        require_entry(rules, name)


def require_entry(rules: RuleSet, name: str) -> None:
    if name not in FOR_EVERY_MEMBER and name not in FOR_SOME_MEMBERS:
        raise LookupError(f"sizing does not declare that it reads {name}")
    if name not in rules.definitions:
        message = msg(
            "Sizing reads “{name}”, and the rule set “{id}” has no such entry. Let it extend "
            "“working-stress”.",
            name=name,
            id=rules.id,
        )
        raise refusal(message)


def read(detail: Detail, name: str, station: int | None = None, layer: int | None = None) -> float:
    """An input or a declared entry, by default at the governing location."""
    if name in OPTIONAL:
        if name not in detail.rules.definitions:
            return math.nan
    elif name not in INPUTS:
        require_entry(detail.rules, name)
    return detail.reader.value(name, detail.station if station is None else station, layer)


def read_if_known(detail: Detail, name: str, station: int) -> float:
    """NaN where the rule set has no such entry."""
    return read(detail, name, station) if name in detail.rules.definitions else math.nan


def read_check(detail: Detail, name: str, station: int) -> CheckResult | None:
    """None where it is not made."""
    if name not in CHECKS:
        raise LookupError(f"sizing does not declare that it reads {name}")
    return detail.check(station, name)
