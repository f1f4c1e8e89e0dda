# Members in compression. Any of them is a strut, which may buckle. A beam whose compression acts
# inside its section is a post, like a column, so that its type cannot dodge the rules for columns.
id: columns

quantities:
  # A regulation supplies the first, and overrides the others where it has a rule.
  concrete_axial:
    {symbol: sigma_c_perm, unit: kg/cm2, text: "Allowable axial compression of the concrete"}
  slenderness: {formula: L / d_min, symbol: lam_d, text: "Buckling length over the least dimension"}
  stocky: {formula: 0, quiet: true, symbol: lam_0, text: "Slenderness up to which nothing buckles"}
  phi:
    text: "Buckling factor"
    symbol: phi
    cases:
      - {when: slender, formula: none, note: no-buckling-rule}
      - {formula: 1, quiet: true}
  F_N: {formula: F_id, quiet: true, symbol: F_w, unit: cm2, text: "Ideal area of the hooped column"}
  axial_limit:
    text: "Allowable axial compression, lowered for buckling"
    symbol: sigma_k_perm
    unit: kg/cm2
    cases:
      - {when: phi == 1, formula: concrete_axial, quiet: true}
      - {formula: phi * concrete_axial}
  edge_limit:
    text: "Allowable compression at the edge, lowered for buckling"
    symbol: sigma_r_perm
    unit: kg/cm2
    cases:
      - {when: phi == 1, formula: concrete_limit, quiet: true}
      - {formula: phi * concrete_limit}
  mean_limit: axial_limit

  strut: N > 0
  post: column or (force_inside and not portal)
  centric: strut and M == 0 and y_s == y_0
  slender: strut and given(L) and slenderness > stocky
  hooped: centric and given(spiral_pitch) and not plain
  d_min: d if radial else min(b_w, d)
  s: tie_pitch if given(tie_pitch) and tie_pitch == tie_spacing else tie_spacing
  tie_limit:
    text: "Greatest spacing of the ties"
    symbol: limit
    unit: cm
    cases: [{when: radial, formula: d_min, quiet: true}, {formula: d_min}]
  F_all: sum(area_i)
  steel_percent: {text: "Steel ratio", symbol: mu, unit: "%", formula: 100 * F_all / F_b}
  F_s:
    text: "The spiral as longitudinal steel of the same weight"
    unit: cm2
    formula: pi * spiral_core / spiral_pitch * pi * spiral_diameter**2 / 4
    source: "Thullie 1915, § 51"
  J_z:
    text: "Second moment of the transformed section about the z axis"
    unit: cm4
    note: bars-across-the-width
    formula: >-
      (J_b if radial else ((d - e) * b_0**3 + e * b_ef**3) / 12 if flanged else d * b_ef**3 / 12)
      + (n * k_e * J_ez if J_ez > 0 and not plain else 0)
  J_min: min(J_id, J_z)
  i_min: {text: "Least radius of gyration", symbol: i, unit: cm, formula: sqrt(J_min / F_id)}
  lam: {text: "Slenderness", formula: L / i_min, source: "Thullie 1915, § 52"}
  lam_e:
    text: "Slenderness of a bar between ties"
    formula: s / bar_gyration if given(bar_gyration) else 4 * s / thinnest
  sigma_N: {text: "Mean compression of the concrete", symbol: sigma_c, unit: kg/cm2, formula: N / F_N}
  tied: post and loose_bars and steel_in_compression

checks:
  scope:
    text: "Scope of the regulation"
    group: other
    kind: requirement
    once: true
    cases: [{when: post and not reinforced, status: out-of-scope, note: not-reinforced}]
  concrete-compression-axial:
    text: "Mean stress in the concrete"
    group: normal-stress
    mend: "It needs a larger section, or a stronger concrete."
    unit: kg/cm2
    when: strut and not centric
    value: sigma_N
    limit: mean_limit
    cites: mean_limit
  buckling:
    text: "Buckling"
    group: buckling
    mend: "It needs a thicker section, or a shorter buckling length."
    when: strut
    cases:
      - {when: not slender, kind: requirement, value: slenderness, limit: stocky, cites: stocky}
      - {value: sigma_b if centric else sigma_N, limit: axial_limit, unit: kg/cm2, cites: phi}

notes:
  not-reinforced: "The regulation covers reinforced concrete only."
  no-buckling-rule: "The rule set has no rule for a member as slender as this."
  bars-across-the-width: >-
    The bars of a layer are taken to be spread evenly across the width, as far from the sides as
    from the top and bottom. Steel given by its area is taken to lie on the z axis.
  beam-as-column:
    when: post and not column
    text: "The compression acts inside the section, so the rules for columns apply."
  spiral-earns-nothing:
    when: given(spiral_pitch) and not centric
    text: "A spiral is credited under a centric force only."
