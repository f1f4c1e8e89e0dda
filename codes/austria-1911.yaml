id: austria-1911
name: "Austria 1911"
title: "Austrian ministerial regulation of 1911 for buildings and road bridges"
extends: working-stress

# Tables step at the cement content in kg/m³: a content between two classes takes the lower.
parameters:
  n: {value: 15, clause: "§ 5(8)", source: "Thullie 1915, § 26", evidence: quoted}
  E_b: {value: 140000, clause: "§ 5(8)", source: "Thullie 1915, § 26", evidence: quoted}
  nu: {value: 0.4, range: [0, 1], clause: "§ 5(9)", source: "Thullie 1915, § 13", evidence: quoted}
  class_strength:
    {by: Z, table: {280: 130, 350: 150, 470: 170}, outside: below-the-classes,
     clause: "§ 10(7)", source: "Thullie 1915, § 4", evidence: quoted}
  class_of_strength:
    text: "Cement content that this strength answers to"
    symbol: Z
    unit: kg/m3
    by: R
    table: {130: 280, 150: 350, 170: 470}
    outside: below-the-classes
    clause: null
    source: null
    evidence: assumed
    note: class-from-strength
  least_strength:
    {value: 130, unit: kg/cm2, text: "Least cube strength",
     clause: "§ 10(7)", source: "Thullie 1915, § 4", evidence: quoted}
  least_cement:
    {value: 280, unit: kg/m3, text: "Least cement content of reinforced concrete",
     clause: null, source: "Thullie 1915, § 2", evidence: reported}

  building_bending: &bending
    text: "Allowable compression in bending (buildings)"
    symbol: sigma_b_perm
    unit: kg/cm2
    by: grade
    table: {280: 32, 350: 37, 470: 42}
    outside: below-the-classes
    clause: "§ 6(1)"
    source: "Thullie 1915, § 4"
    evidence: quoted
  bridge_bending: &table
    <<: *bending
    text: "Allowable compression in bending (bridges), before the term for the span"
    symbol: sigma_b0
    table: {280: 25, 350: 29, 470: 33}
    clause: null
    evidence: reported
  building_tension:
    {<<: *table, text: "Allowable tension of the concrete (buildings)", symbol: sigma_t_perm,
     table: {280: 22, 350: 24, 470: 25}}
  bridge_tension:
    {<<: *table, text: "Allowable tension of the concrete (bridges), before the term for the span",
     symbol: sigma_t0, table: {280: 16.5, 350: 18, 470: 19}}
  bridge_tension_cap:
    {<<: *table, text: "Greatest allowable tension of the concrete (bridges)", symbol: sigma_t_max,
     table: {280: 19.5, 350: 21, 470: 22}}
  building_axial:
    {<<: *table, text: "Allowable axial compression (buildings)", symbol: sigma_c_perm,
     table: {280: 22, 350: 25, 470: 28}}
  bridge_axial:
    {<<: *table, text: "Allowable axial compression (bridges)", symbol: sigma_c_perm,
     table: {280: 19, 350: 22, 470: 25}}
  building_shear: &shear
    {<<: *table, text: "Allowable shear (buildings)", symbol: tau_perm,
     table: {280: 3.5, 350: 4, 470: 4.5}, source: "Thullie 1915, § 6"}
  bridge_shear: {<<: *shear, text: "Allowable shear (bridges)", table: {280: 3, 350: 4, 470: 4}}
  building_bond: &bond
    {<<: *table, text: "Allowable mean bond (buildings)", symbol: tau_h0,
     table: {280: 4.5, 350: 5, 470: 5.5}, source: "Thullie 1915, § 7"}
  bridge_bond: {<<: *bond, text: "Allowable mean bond (bridges)", table: {280: 4, 350: 5, 470: 5}}

  plain_building_bending:
    {<<: *table, text: "Plain concrete: allowable compression at the edge (buildings)",
     symbol: sigma_b_perm, table: {120: 9, 160: 13, 230: 21, 280: 26, 350: 30, 470: 33}}
  plain_bridge_bending:
    {<<: *table, symbol: sigma_b0, table: {120: 9, 160: 13, 230: 18, 280: 22, 350: 25, 470: 28},
     text: "Plain concrete: allowable compression at the edge (bridges), before the term for the span"}
  plain_building_tension: &plain_tension
    {<<: *table, text: "Plain concrete: allowable tension (buildings)", symbol: sigma_t_perm,
     range: [0, 100], table: {120: 0, 230: 2, 350: 2.5}}
  plain_bridge_tension:
    {<<: *plain_tension, text: "Plain concrete: allowable tension (bridges)",
     table: {120: 0, 230: 1.5, 350: 2}}
  plain_building_axial:
    {<<: *table, text: "Plain concrete: allowable axial compression (buildings)",
     symbol: sigma_c_perm, table: {120: 6, 160: 9, 230: 14, 280: 17, 350: 20, 470: 22}}
  plain_bridge_axial:
    {<<: *table, text: "Plain concrete: allowable axial compression (bridges)",
     symbol: sigma_c_perm, table: {120: 6, 160: 9, 230: 13, 280: 16, 350: 18, 470: 20}}
  plain_building_shear:
    {<<: *shear, text: "Plain concrete: allowable shear (buildings)",
     table: {230: 2, 280: 2.5, 350: 3.5}}
  plain_bridge_shear:
    {<<: *shear, text: "Plain concrete: allowable shear (bridges)", table: {230: 1.5, 280: 2, 350: 3}}

  building_steel: &steel
    {value: 1000, symbol: sigma_e_perm, unit: kg/cm2, text: "Allowable stress of the steel (buildings)",
     clause: null, source: "Thullie 1915, § 27", evidence: reported}
  longest_tabled_span:
    {<<: *steel, value: 22, symbol: null, unit: m, text: "Longest span in the tables for bridges"}

  flange_webs: &flange
    {value: 8, text: "Widest flange, in widths of the web",
     clause: "§ 5(12)", source: "Thullie 1915, § 24", evidence: quoted}
  flange_thicknesses: {<<: *flange, value: 16, text: "Widest flange, in its own thicknesses"}
  thinnest_flange: {<<: *flange, value: 6, unit: cm, text: "Thinnest flange that counts (buildings)"}
  thinnest_bridge_flange:
    {value: 8, unit: cm, text: "Thinnest flange that counts (bridges)",
     clause: "Bridges § 5(10)", source: "Thullie 1915, § 35", evidence: quoted}

  stirrup_stress: {value: 600, clause: null, source: "Thullie 1915, § 46", evidence: reported}
  least_steel_share: &web
    {value: 0.6, range: [0, 1], text: "Least share of the shear that the steel takes",
     clause: "§ 6(6)", source: "Thullie 1915, § 47", evidence: quoted}
  least_concrete_share:
    {<<: *web, value: 0.3, text: "Least share of the shear that the concrete carries alone"}
  square_hook_length: &hook
    {value: 4, text: "A square hook as bonded length, in diameters",
     clause: "§ 5(23)", source: "Thullie 1915, § 49", evidence: quoted}
  round_hook_length: {<<: *hook, value: 12, text: "A round hook as bonded length, in diameters"}
  deformed_gain:
    {value: 1.1, text: "Factor on the bond of deformed bars",
     clause: null, source: "Thullie 1915, § 48", evidence: reported}

  least_percent: &column
    {value: 0.8, text: "Least steel in a column, per cent",
     clause: "§ 5(18)", source: "Thullie 1915, § 50", evidence: quoted}
  full_percent: {<<: *column, value: 2, text: "Steel that counts in full, per cent"}
  excess_divisor: {<<: *column, value: 3, text: "Divisor for the steel beyond the ratio that counts in full"}
  stocky_reinforced:
    {<<: *column, value: 60, clause: "§ 5(14)", text: "Slenderness up to which nothing buckles"}
  stocky_plain:
    {<<: *column, value: 20, clause: "§ 5(14)",
     text: "Plain concrete: slenderness up to which nothing buckles"}

  frame_relief_thirds:
    {value: 2, text: "Thirds of the fixed-end moments that relieve the span of a frame",
     clause: "§ 5(5)", source: "Thullie 1915, § 76", evidence: quoted}
  longest_two_way: &two_way
    {value: 1.5, text: "Two-way slab: greatest ratio of the sides",
     clause: "§ 5(6)", source: "Thullie 1915, § 65, § 80", evidence: quoted}
  least_cross_steel:
    {<<: *two_way, value: 0.3, text: "Two-way slab: least ratio of the lesser steel to the greater",
     note: thirty-per-cent}

  elastic_margin: &test
    {value: 1.2, text: "Load test: measured elastic deflection over the computed one",
     clause: "§ 12(5), (6)", source: "Thullie 1915, § 73", evidence: quoted}
  permanent_divisor:
    {<<: *test, value: 3, text: "Load test: computed deflection over the permanent one"}
  expansion: &temperature
    {value: 0.000012, symbol: alpha_t, text: "Expansion of the concrete per °C",
     clause: "§ 4", source: "Thullie 1915, § 81", evidence: quoted}
  temperature_change:
    {<<: *temperature, value: 15, symbol: null, text: "Change of temperature either way, °C"}
  massive_temperature_change:
    {<<: *temperature, value: 10, symbol: null, clause: "Bridges § 4(3)",
     text: "Change of temperature in a bridge more than 70 cm thick, °C"}

solvers:
  test:
    method: load-test
    when: tested
    with: {load: test_load}

quantities:
  grade: Z if graded else class_of_strength
  l_m:
    text: "Span of the member, in metres"
    unit: m
    cases:
      - {when: l / 100 <= longest_tabled_span, formula: l / 100}
      - {formula: longest_tabled_span, evidence: assumed, note: beyond-the-tables}
  concrete_bending:
    cases:
      - {when: plain and not bridge, formula: plain_building_bending, quiet: true}
      - {when: plain and grade < 230, formula: plain_bridge_bending, quiet: true}
      - when: bridge
        formula: (plain_bridge_bending if plain else bridge_bending) + 0.2 * l_m
        source: "Thullie 1915, § 4"
        evidence: reported
      - {formula: building_bending, quiet: true}
  steel_bending:
    cases:
      - {when: bridge, formula: 800 + 3 * l_m, source: "Thullie 1915, § 27", evidence: reported}
      - {formula: building_steel, quiet: true}
  must_not_crack: exposed or bridge
  concrete_tension:
    cases:
      - {when: plain, formula: plain_bridge_tension if bridge else plain_building_tension, quiet: true}
      - when: bridge
        formula: min(bridge_tension + 0.1 * l / 100, bridge_tension_cap)
        source: "Thullie 1915, § 4"
        evidence: reported
      - {formula: building_tension, quiet: true}
  flange_width:
    cases:
      - when: e < (thinnest_bridge_flange if bridge else thinnest_flange)
        formula: b_0
        note: thin-flange
      - {when: bridge, formula: "least(b_tee, a)", source: "Thullie 1915, § 24", evidence: reported}
      - formula: least(b_tee, flange_webs * b_0, flange_thicknesses * e, a)
  edge_flange_width:
    cases:
      - {when: bridge, formula: (flange_width + b_0) / 2, evidence: assumed, note: half-a-flange}
      - {formula: (flange_width + b_0) / 2,
         clause: "§ 5(12)", source: "Thullie 1915, § 24", evidence: quoted}

  concrete_shear:
    quiet: true
    formula: >-
      (plain_bridge_shear if bridge else plain_building_shear) if plain
      else bridge_shear if bridge else building_shear
  steel_share: max(tau - concrete_shear, least_steel_share * tau) * b_w
  web_in_reserve: web_steel and web_capacity >= least_steel_share * concrete_shear * b_w
  reinforced_shear_limit:
    text: "Upper limit of the shear stress (the concrete alone must carry 30 %)"
    formula: concrete_shear / least_concrete_share
  shear_ceiling: reinforced_shear_limit
  plain_bond: bridge_bond if bridge else building_bond
  bond_limit:
    cases:
      - {when: deformed, formula: deformed_gain * plain_bond}
      - {formula: plain_bond, quiet: true}
  hook_diameters: round_hook_length if round_hook else square_hook_length if square_hook else 0
  hook_length: hook_diameters * thinnest if hook_diameters > 0 else 0
  anchored:
    cases:
      - when: given(anchor_length) or round_hook or square_hook
        formula: (anchor_length if given(anchor_length) else 0) + hook_length
      - {formula: 0, quiet: true}
  r:
    text: "Section of the greatest mean bond, from the support"
    unit: cm
    formula: sqrt(anchored**2 + anchored * l) - anchored
    source: "Thullie 1915, § 49"
  Q_bond:
    {text: "Greatest moment over bonded length", symbol: Q_h, unit: kg,
     solution: statics.bond_shear}
  bond_shear:
    clause: "§ 5(23)"
    source: "Thullie 1915, § 49"
    evidence: quoted
    cases:
      - {when: not single_span or hogs or anchored == 0, formula: Q_ef, quiet: true}
      - {when: closed_form, formula: k_Q * q * (l / 2 - r)}
      - {formula: k_Q * Q_bond}
  tau_a:
    text: "Mean bond behind the fixed end"
    unit: kg/cm2
    formula: sigma_e * thickest / (4 * (anchor_length + hook_length))
    clause: "§ 5(23)"
    source: "Thullie 1915, § 49"
    evidence: quoted

  plain:
    cases:
      - when: post and strut and (not reinforced or (not arch and steel_percent < least_percent))
        formula: 1
        note: plain-concrete
      - {formula: 0}
  k_e:
    cases:
      - when: post and strut and not arch and steel_percent > full_percent
        formula: (full_percent + (steel_percent - full_percent) / excess_divisor) / steel_percent
      - {formula: 1, quiet: true}
  concrete_axial:
    quiet: true
    formula: >-
      (plain_bridge_axial if bridge else plain_building_axial) if plain
      else bridge_axial if bridge else building_axial
  F_N:
    clause: "§ 5(19)"
    source: "Thullie 1915, § 51"
    evidence: quoted
    cases:
      - {when: hooped, formula: "min(F_id + 30 * F_s, 1.5 * F_id, 2 * F_b)"}
      - {formula: F_id, quiet: true}
  slenderness: {formula: lam, quiet: true}
  stocky: {formula: stocky_plain if plain else stocky_reinforced, quiet: true}
  phi: &buckling
    symbol: alpha
    clause: "§ 6(4)"
    source: "Thullie 1915, § 50"
    evidence: quoted
    cases:
      - {when: slender, formula: "max(1.72 - (0.036 if plain else 0.012) * lam, 0)"}
      - {formula: 1, quiet: true}
  edge_limit:
    <<: *buckling
    symbol: sigma_r_perm
    cases:
      - {when: phi == 1, formula: concrete_limit, quiet: true}
      - {when: phi == 0, formula: 0}
      - formula: max(concrete_limit - (1 - phi) / phi * sigma_N, 0)
  mean_limit: {formula: axial_limit, evidence: assumed, note: axial-limit-holds-too}
  bar_limit:
    <<: *buckling
    text: "Allowable compression of a bar between ties"
    symbol: sigma_w
    unit: kg/cm2
    cases:
      - {when: lam_e > 105, formula: 5580 / lam_e**2 * steel_limit}
      - formula: (0.816 - 0.003 * max(lam_e, 10)) * steel_limit

  span_fixity:
    clause: "§ 5(2)"
    source: "Thullie 1915, § 75"
    evidence: quoted
    cases: [{when: lime_mortar and fixed_ends, formula: 0, note: lime-mortar}, {formula: 1}]
  patterned:
    {formula: 1, quiet: true, text: "The live load stands in its worst pattern",
     clause: "§ 5(3)", source: "Thullie 1915, § 78", evidence: quoted}
  frame_relief: frame_relief_thirds / 3
  two_way_rule: >-
    l_long <= longest_two_way * l_short and min(F_own, area_other) > 0
    and min(F_own, area_other) >= least_cross_steel * max(F_own, area_other)
  two_way_moment:
    formula: l_other**2 / (area_other / F_own * l**2 + l_other**2)
    clause: "§ 5(6)"
    source: "Thullie 1915, § 80"
    evidence: quoted
  two_way_shear: {formula: two_way_moment, quiet: true}
  spread_length: &spread
    formula: contact_or_0 + 2 * fill_or_0 + 2 * d
    clause: "§ 5(11)"
    source: "Thullie 1915, § 79"
    evidence: quoted
  spread_width:
    <<: *spread
    formula: contact_or_0 + 2 * fill_or_0 + (2 if two_way and two_way_rule else 1) * d

  test_load: test_line if given(test_line) else test_area * floor_width if given(test_area) else 0
  EJf_t: {solution: test.deflection, symbol: D_t, unit: kg*cm3, text: "Deflection times E·J"}
  f_t:
    text: "Computed deflection under the test load"
    unit: cm
    source: "Thullie 1915, § 73"
    cases:
      - when: simple_span and not test_points
        formula: 5 * test_load * l**4 / (384 * E_b * J_id)
      - when: fixed_ends and span_fixity * wall_fixity < 1
        formula: EJf_t / (E_b * J_id)
        evidence: assumed
        note: test-with-fixed-ends
      - {formula: EJf_t / (E_b * J_id)}
  f_el_limit:
    {text: "Allowable elastic deflection", symbol: limit, unit: cm, formula: elastic_margin * f_t}
  f_pl_limit:
    {text: "Allowable permanent deflection", symbol: limit, unit: cm,
     formula: f_t / permanent_divisor}
  thermal_strain:
    text: "Strain from a change of temperature, either way"
    symbol: epsilon_t
    formula: expansion * (massive_temperature_change if bridge and d_min > 70 else temperature_change)

checks:
  scope:
    cases: [{when: column and not reinforced and not strut, status: out-of-scope, note: not-reinforced}]
  least-cement:
    text: "Cement content"
    group: material
    mend: "No size or steel mends this. It needs a richer concrete."
    kind: requirement
    unit: kg/m3
    once: true
    when: graded and not plain
    value: Z
    least: least_cement
    cites: least_cement
  least-strength:
    text: "Cube strength"
    group: material
    mend: "No size or steel mends this. It needs a richer concrete."
    kind: requirement
    unit: kg/cm2
    once: true
    when: strength_stated and not (graded and Z < least_cement)
    cites: class_strength
    cases:
      - {when: not graded, value: R, least: least_strength, cites: least_strength}
      - {when: R >= class_strength, value: R, least: class_strength}
      - {value: R, least: class_strength, evidence: assumed, note: six-weeks}
  bond-anchorage:
    when: to_anchor
    cases:
      - {when: unanchored, status: fail, note: not-anchored}
      - {value: tau_a, limit: bond_limit, cites: tau_a}
  buckling-bars:
    text: "Buckling of the bars between ties"
    group: buckling
    mend: "It needs closer ties, or a larger section. “zelbet size” finds ties that are left open."
    unit: kg/cm2
    when: tied
    value: sigma_ec
    limit: bar_limit
    cites: bar_limit
  tie-spacing:
    text: "Spacing of the ties"
    group: detailing
    mend: "It needs closer ties, or a larger section. “zelbet size” finds ties that are left open."
    kind: requirement
    unit: cm
    when: tied
    value: s
    limit: tie_limit
    clause: "§ 5(16)"
    source: "Thullie 1915, § 50"
    evidence: quoted
  load-test-elastic:
    {unit: cm, when: tested, value: test_elastic, limit: f_el_limit, cites: elastic_margin}
  load-test-permanent:
    text: "Load test, permanent deflection"
    group: other
    mend: "The member as built deflected too much, and should be examined. For “zelbet size”, leave the load test out."
    kind: requirement
    unit: cm
    when: tested
    value: test_permanent
    limit: f_pl_limit
    cites: permanent_divisor
  temperature:
    text: "Thermal strain that the forces must include"
    group: other
    kind: note
    once: true
    when: arch or (exposed and (frame or portal or fixed_ends))
    value: thermal_strain
    cites: expansion

notes:
  test-with-fixed-ends: >-
    The walls may not fix the ends. The test load's deflection is computed with fixed ends all the
    same, which gives the stricter limits.
  class-from-strength: >-
    The cement content is not given. The highest one whose required strength is met is used.
  six-weeks: >-
    The regulation asks for the strength at six weeks. The 28-day strength stands for it, with no gain.
  beyond-the-tables: "The tables for bridges end at a span of 22 m. The limits are held at that span."
  thin-flange: "The flange is too thin to count. The web alone carries the moment."
  plain-concrete: "With less than 0.8 % of steel the column counts as plain concrete."
  axial-limit-holds-too: >-
    The limit for axial compression is applied to the mean stress as well. Otherwise a tiny moment
    would raise the capacity.
  thirty-per-cent: >-
    The least steel across a two-way slab is read as 30 % of the greater, as in Thullie's examples.
    The scanned clause has 90 %.
  width-taken:
    when: tee and not column and not given(a)
    text: >-
      The span or the spacing of the ribs is not given. The limit on the flange width that needs it
      is skipped, and the given width is taken as effective as far as the other limits permit.
  bridge-clauses:
    when: bridge
    text: "Unless marked otherwise, clause numbers are those of the regulation's part on buildings."
