id: prussia-1907
name: "Prussia 1907"
title: "Prussian ministerial regulation of 1907 for buildings"
extends: working-stress

references:
  Württemberg 1910: "Württemberg (1910). Bauordnung, Beilage 5, S. 293."

parameters:
  n: {value: 15, clause: "§ 15(1)", source: "Thullie 1915, § 26", evidence: quoted}
  bending_divisor: &bending
    {value: 6, text: "Cube strength over the allowable compression in bending",
     clause: "§ 16(1)", source: "Thullie 1915, § 26", evidence: quoted}
  steel_bending: {value: 1000, clause: "§ 16(1)", source: "Thullie 1915, § 26", evidence: quoted}
  nu: {value: 1, range: [0, 1], clause: null, source: "Thullie 1915, § 10, § 26", evidence: reported}
  tension_divisor:
    {<<: *bending, value: 10, clause: "§ 16(2)", text: "Cube strength over the allowable tension"}
  axial_divisor: &column
    {value: 10, text: "Cube strength over the allowable compression in a column",
     clause: "§ 16(4)", source: "Thullie 1915, § 50", evidence: quoted}
  concrete_shear: {value: 4.5, clause: null, source: "Thullie 1915, § 6", evidence: reported}
  bond_limit: {value: 4.5, clause: null, source: "Thullie 1915, § 7", evidence: reported}
  flange_span_divisor:
    {value: 3, text: "Span over the widest flange",
     clause: null, source: "Thullie 1915, § 24", evidence: reported}
  least_thickness:
    {value: 8, unit: cm, text: "Least thickness of a slab or flange",
     clause: "§ 14(8)", source: "Thullie 1915, § 80", evidence: quoted}
  vibration_factor: &shock
    {value: 1.5, text: "Factor on the live load under vibration", note: upper-shock-figure,
     clause: "§ 16(3)", source: "Württemberg 1910", evidence: quoted}
  impact_factor: {<<: *shock, value: 2, text: "Factor on the live load under impact"}

  stocky: {value: 18, clause: "§ 15(6)", source: "Thullie 1915, § 50", evidence: quoted}
  tie_diameters:
    {<<: *column, value: 30, clause: "§ 15(6)", text: "Widest spacing of ties, in bar diameters"}
  column_safety:
    {value: 5, text: "Safety of a column against buckling", note: safety-of-five,
     clause: null, source: "Thullie 1915, § 52", evidence: reported}
  bar_safety: {<<: *column, value: 5, text: "Safety of the bars against buckling"}

  span_share: &continuous
    {value: 0.8, range: [0, 1], note: four-fifths,
     clause: "§ 14(3)", source: "Thullie 1915, § 78", evidence: quoted}
  support_share: {<<: *continuous, value: 1, note: null}
  heavy_live_load:
    {<<: *continuous, value: 0.1, range: null, note: null, unit: kg/cm2, clause: "§ 14(5)",
     text: "Live load above which the worst pattern counts"}
  longest_two_way:
    {value: 1.5, text: "Two-way slab: the ratio of the sides must be less than this",
     clause: "§ 14(7)", source: "Thullie 1915, § 80", evidence: quoted}

quantities:
  concrete_bending: R / bending_divisor
  must_not_crack:
    {formula: exposed, quiet: true, text: "Where the tension of the concrete is checked",
     clause: "§ 15(3)", source: "Thullie 1915, § 26", evidence: quoted}
  concrete_tension:
    clause: "§ 16(2)"
    source: "Thullie 1915, § 26"
    evidence: quoted
    formula: 2 * tensile_strength / 3 if given(tensile_strength) else R / tension_divisor
  flange_width: least(b_tee, flange_span / flange_span_divisor, a)
  live_factor:
    cases:
      - {when: vibration, formula: vibration_factor}
      - {when: impact, formula: impact_factor}
      - {formula: 1, quiet: true}
  steel_share: {formula: b_w * (tau - concrete_shear), source: "Thullie 1915, § 46", evidence: reported}

  concrete_axial: R / axial_divisor
  phi: {formula: 1, quiet: true}
  edge_limit:
    text: "Allowable compression at the edge"
    quiet: true
    formula: concrete_axial if post and not given(own_concrete) else concrete_limit
  F_N:
    source: "Thullie 1915, § 51"
    evidence: reported
    cases:
      - {when: hooped, formula: "max(min(F_id + 30 * F_s, 2 * F_b), F_id)", note: hooped-1909}
      - {formula: F_id, quiet: true}
  N_k:
    text: "Allowable force by Euler"
    symbol: N_perm
    unit: kg
    formula: pi**2 * E_b * J_min / (column_safety * L**2)
    clause: "§ 15(7)"
    source: "Thullie 1915, § 50, § 52"
    evidence: quoted
  bar_limit:
    text: "Allowable compression of a bar between ties"
    symbol: sigma_w
    unit: kg/cm2
    formula: pi**2 * n * E_b / (bar_safety * lam_e**2)
  tie_limit: min(d_min, tie_diameters * thinnest)

  span_fixity:
    clause: "§ 14(4)"
    source: "Thullie 1915, § 75"
    evidence: quoted
    cases: [{when: lime_mortar and fixed_ends, formula: 0, note: lime-mortar}, {formula: 1}]
  reach:
    {formula: 1, note: three-spans, clause: "§ 14(5)", source: "Thullie 1915, § 78", evidence: quoted}
  # Where the load per area is not known, the pattern counts. An overhang is always loaded apart.
  patterned:
    cases:
      - {when: p == 0 or not given(load_width), formula: 1}
      - {when: carries_slab and (floor_above > heavy_live_load if given(floor_above) else 1),
         formula: 1}
      - {when: (p / live_factor + live_patches) / load_width > heavy_live_load, formula: 1}
      - {formula: 0, note: full-load}
  two_way_rule: l_long < longest_two_way * l_short and not point_loads
  two_way_moment:
    cases:
      - {when: l == l_short, formula: 8 / 12,
         clause: "§ 14(7)", source: "Thullie 1915, § 80", evidence: quoted}
      - {formula: 8 / 12 * (l_other / l)**2, evidence: assumed, note: same-moment-both-ways}

checks:
  scope:
    cases:
      - {when: bridge, status: out-of-scope, note: buildings-only}
      - {when: post and not reinforced, status: out-of-scope, note: not-reinforced}
  least-thickness:
    text: "Thickness of the slab or flange"
    group: dimension
    mend: "It needs a thicker slab or flange."
    kind: requirement
    unit: cm
    once: true
    when: not column and (slab or tee)
    value: e if tee else d
    least: least_thickness
    cites: least_thickness
  buckling:
    when: strut
    cases:
      - {when: not slender, kind: requirement, value: slenderness, limit: stocky, cites: stocky}
      - {value: N, limit: N_k, unit: kg, cites: N_k}
  buckling-bars:
    text: "Buckling of the bars between ties"
    group: buckling
    mend: "It needs closer ties, or a larger section. “zelbet size” finds ties that are left open."
    unit: kg/cm2
    when: tied
    value: sigma_ec
    limit: bar_limit
    cites: bar_safety
  tie-spacing:
    text: "Spacing of the ties"
    group: detailing
    mend: "It needs closer ties, or a larger section. “zelbet size” finds ties that are left open."
    kind: requirement
    unit: cm
    when: tied
    value: s
    limit: tie_limit
    cites: tie_diameters
    note: ties-about

notes:
  buildings-only: "The regulation covers buildings only."
  upper-shock-figure: >-
    The regulation raises the live load by up to 50 % under vibration and up to 100 % under impact.
    The upper figure is used.
  safety-of-five: >-
    The safety of 5 against buckling is Thullie's reading. The quoted clause gives it for the bars
    only, and the German rules of 1915 ask 10 of the column.
  hooped-1909: "Hooped columns follow the Prussian order of 1909."
  four-fifths: "The span takes 4/5 of the free moment. The scanned clause has 1/5, a slip."
  three-spans: "Continuity is counted over three spans at most."
  full-load: "The live load is at most 1000 kg/m², so it stands on all spans at once, or on none."
  same-moment-both-ways: >-
    The regulation gives one moment for a two-way slab. It is applied in the long direction too.
  ties-about: "Ties are to be about the least dimension apart. That is applied as an upper limit."
  forces-include-shocks:
    when: not (by_loads or carries or static)
    text: "The given forces are taken to include the increase of the live load for shocks."
  width-taken:
    when: tee and not column and not given(l)
    text: >-
      The span or the spacing of the ribs is not given. The limit on the flange width that needs it
      is skipped, and the given width is taken as effective as far as the other limits permit.
