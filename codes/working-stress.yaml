# The method that the regulations share. A quantity with no formula is for a regulation to supply.
id: working-stress
extends:
  - common/materials.yaml
  - common/loads.yaml
  - common/carrying.yaml
  - common/plates.yaml
  - common/section.yaml
  - common/bars.yaml
  - common/bending.yaml
  - common/cracking.yaml
  - common/lever-arm.yaml
  - common/shear.yaml
  - common/columns.yaml
  - common/supports.yaml
  - common/practice.yaml

references:
  Thullie 1915: "Thullie, M. (1915). Teorya żelbetu. Lwów."

# What a JSON result holds under `values`. A value that does not apply is left out.
values:
  neutral_axis: (x if top else d - x) if cracked and not bare_face else none
  effective_width: b_ef
  moment: M
  shear: Q
  axial: N
  axial_dead: carried_dead + column_weight if carrying_column and not carried_is_open else none
  axial_live: carried_live if carrying_column and not carried_is_open else none
  lever_arm: z if Q != 0 and not no_tension_steel else none
  slenderness: lam if strut else none
  buckling_factor: phi if strut and given(L) else none
  line_load: q if by_loads else none
  deflection: f if deflects else none
  column_moment: M_head if framed and at_support else none
