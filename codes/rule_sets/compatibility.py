"""Keeps a user's rule set meaning what it did, as the shared method gains names and links.

A rule set written before a name was shipped may define that name for a purpose of its own. It
then reads the name too, since an entry that nothing reads is refused.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from pydantic import BaseModel

from ..inputs.names import INPUTS
from ..language.tree import Node
from .rule_set import RuleSet
from .schema import Case, CheckGroup, Quantity, RuleFile

LATER_NAMES = frozenset(
    """
    bars_end bars_from_i bars_to_i bent_length bent_sine breadth_i cantilever concentrated held_down
    hogs lapped_i level_bars level_room listed_area most_shear single_span steel_varies vehicle
    bent_up handing_over inner_span live_patches
    sand_parts gravel_parts least_core core_gain class_cube concrete_known strength_stated
    bar_gyration bent_bars_unknown cover_i edge_beam flat_thickness flat_width gap_count
    hoop_thickness leg_area loss_i stirrup_loss stirrups_unknown support_bars_unknown ties_unknown

    acts_i area_there_i bar_end_i bar_extension bare_face bent_counted bent_rows bent_run
    bond_length_i bonded_i carries_all embedded_i half_bars_moment handed_over hook_diameters
    hook_gain_i other_strength outside_flange own_strength share_in_flange_i share_there_i sheared
    support_pull too_many_bent x_cut at_peak_shear web_in_reserve
    bent_needed bent_room bottom_held not_bent share_held_i flange_span shear_beyond wall_share

    web_limit gap_limit tie_limit f_el_limit f_pl_limit x_0 J_pure cos_0 past_1_0 past_2_0
    past_flange_0 S_zone_0 J_zone_0 as_cracked y_whole_i M_whole y_N_whole b_above b_below e_whole
    cos_t past_1_t past_2_t S_segment J_segment F_nu y_nu J_nu M_nu sigma_whole
    M_beam M_fixed Q_beam relieved
    b_tee bar_cover counted_flange edge_flange_width gap_in_hoops shear_ceiling side_shift
    side_i web_unknown beyond_any_ties most_confined

    carries carries_slab carries_forces carries_slab_points carries_fixed_end carries_unknown
    carries_two_way carries_pull carries_moment own_floor_load at_foot column_height carried_dead
    carried_live carried_dead_moment carried_live_moment floor_above slab_above carried_is_open
    live_actions carries_relief flange_is_carried lift_above lift_with_shocks starts_to_pull
    carries_eccentric carrying_column is_rib carries_concentrated carries_bent_member
    floor_width_above carries_unknown_bars moment_arrives hinges_above flange_covered
    ribs_leave_a_gap lacks_a_rib
    column_weight N_carried M_carried moment_per_width shear_per_width axial_per_width eccentricity
    """.split()  # noqa: SIM905
)
"""The inputs and the shipped quantities that the first release of format 1 did not have."""
LATER_CHECKS = frozenset(("bar-fit", "carried-loads", "uncracked-tension", "uplift"))
"""Later checks. A user's check of such an id may mean another thing, so inherits nothing."""
_GROUP_BY_START: dict[str, CheckGroup] = {
    "concrete-": "normal-stress",
    "steel-": "normal-stress",
    "buckling": "buckling",
    "shear": "shear",
    "stirrups": "shear",
    "bond": "bond",
}
_IN_A_CIRCLE = {"bond_length_i": "none * area_i", "shear_beyond": "1 if by_loads else 0"}
"""What these quantities become where they would rest on themselves. The first is then not known,
for each layer."""
_NAMING = ("cites", "shows")


def with_own_names(files: Sequence[RuleFile]) -> list[RuleFile]:
    """A user's files, with `_own` after each later name that they define and read.

    A later quantity that they only define is an override.
    """
    defined = {name for file in files for name in (*file.parameters, *file.quantities)}
    taken = defined & LATER_NAMES
    if not taken:
        return list(files)
    taken &= {*INPUTS, *(name for file in files for name in _read(file))}
    return [_renamed_file(file, {name: f"{name}_own" for name in taken}) for file in files]


def _read(entry: Any, key: str = "") -> list[str]:
    if isinstance(entry, Node):
        return entry.names()
    if isinstance(entry, str):
        return [entry] if key in _NAMING else []
    if isinstance(entry, tuple):
        return [name for each in entry for name in _read(each, key)]
    parts = (
        vars(entry) if isinstance(entry, BaseModel) else entry if isinstance(entry, dict) else {}
    )
    return [name for its_key, each in parts.items() for name in _read(each, its_key)]


def _renamed_file(file: RuleFile, names: Mapping[str, str]) -> RuleFile:
    renamed: RuleFile = _renamed(file, names)
    groups = {}
    for group in "parameters", "quantities":
        groups[group] = entries = dict(getattr(renamed, group))
        for name in names.keys() & entries.keys():
            entry = entries.pop(name)
            printed = group == "quantities" and not entry.symbol  # under its own name
            entries[names[name]] = entry.model_copy(update={"symbol": name}) if printed else entry
    return renamed.model_copy(update=groups)


def _renamed(entry: Any, names: Mapping[str, str], key: str = "") -> Any:
    if isinstance(entry, Node):
        args = tuple(_renamed(arg, names) for arg in entry.args)
        return entry._replace(name=names.get(entry.name, entry.name), args=args)
    if isinstance(entry, str):
        return names.get(entry, entry) if key in _NAMING else entry
    if isinstance(entry, tuple):
        return tuple(_renamed(each, names, key) for each in entry)
    if isinstance(entry, dict):
        return {name: _renamed(each, names) for name, each in entry.items()}
    if isinstance(entry, BaseModel):
        given = entry.model_fields_set
        return entry.model_copy(update={k: _renamed(getattr(entry, k), names, k) for k in given})
    return entry


def upgraded(rules: RuleSet) -> RuleSet:
    """A user's rule set, once it is merged with all that it extends."""
    return _untangled(_with_bars_that_end(_with_groups(rules)))


def _with_groups(rules: RuleSet) -> RuleSet:
    """The first release had no `group`, and told these four apart by the start of a check's id."""
    checks = dict(rules.checks)
    for name, check in rules.checks.items():
        for start, group in _GROUP_BY_START.items():
            if name.startswith(start) and "group" not in check.model_fields_set:
                checks[name] = check.model_copy(update={"group": group})
    return replace(rules, checks=checks)


def _with_bars_that_end(rules: RuleSet) -> RuleSet:
    """A user's own area of steel counts, like the shipped one, only as far as the bars act."""
    area = rules.definitions.get("F_i")
    if not isinstance(area, Quantity) or "share_there_i" not in rules.definitions:
        return rules
    if "share_there_i" in rules.reached_from(["F_i"]):
        return rules

    def acting(case: Case) -> Case:
        if not case.formula:
            return case
        share = Node("*", (Node("name", name="share_there_i"), case.formula))
        formula = Node("if", (Node("name", name="bars_end"), share, case.formula))
        return case.model_copy(update={"formula": formula})

    changed = area.model_copy(update={"cases": tuple(map(acting, area.cases))})
    return replace(rules, definitions={**rules.definitions, "F_i": changed})


def _untangled(rules: RuleSet) -> RuleSet:
    """Gives up the later links of the shared method where they would close a user's circle.

    If the flange's width rests on the moment, a frame's stiffness takes the width as given. If a
    limit rests on the section, the bond length is not known, and bars that end are not checked.
    If the steel's share of shear rests on the bent bars, they are needed wherever there is shear.
    """
    solvers = dict(rules.solvers)
    for name, call in rules.solvers.items():
        width = call.arguments.get("width") if call.method in ("beam", "wall") else None
        if width and rules.reached_from(width.names()) & {"M", "Q", "N"}:
            arguments = {key: each for key, each in call.arguments.items() if key != "width"}
            solvers[name] = call.model_copy(update={"arguments": arguments})
    rules = replace(rules, solvers=solvers)
    for name, formula in _IN_A_CIRCLE.items():
        if name in rules.reached_from(rules.reads.get(name, [])):
            cases = (Case.model_validate({"formula": formula, "quiet": True}),)
            changed = rules.definitions[name].model_copy(update={"cases": cases})
            rules = replace(rules, definitions={**rules.definitions, name: changed})
    return rules
