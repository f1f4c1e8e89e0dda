id: russia-1911
name: "Russia 1911"
title: "Russian ministerial regulation of 1911"
extends: working-stress

parameters:
  n: {value: 15, clause: "Norms § 4", source: "Thullie 1915, § 26", evidence: quoted}
  E_b: &moduli
    {value: 140000, clause: "Instruction A to §§ 3, 4", source: "Thullie 1915, § 26", evidence: quoted}
  nu: {<<: *moduli, value: 0.4, range: [0, 1]}
  least_strength:
    {value: 150, unit: kg/cm2, text: "Least cube strength",
     clause: "§ 12", source: "Thullie 1915, § 4", evidence: quoted}
  bending_divisor: &bending
    {value: 4.5, text: "Cube strength over the allowable compression in bending",
     clause: "Norms § 6", source: "Thullie 1915, § 4", evidence: quoted}
  vibration_share: {<<: *bending, value: 0.9, symbol: k_d,
                    text: "Factor on the limits under vibration"}
  impact_share: {<<: *bending, value: 0.8, symbol: k_d,
                 text: "Factor on the limits under impact"}
  shear_stress:
    {<<: *bending, value: 4.5, unit: kg/cm2, source: "Thullie 1915, § 6",
     text: "Allowable shear of the concrete"}
  bond_stress:
    {value: 4.5, unit: kg/cm2, text: "Allowable bond",
     clause: null, source: "Thullie 1915, § 7", evidence: reported}
  steel_stress:
    {value: 800, unit: kg/cm2, text: "Allowable stress of the steel",
     clause: null, source: null, evidence: assumed, note: steel-at-800}
  tension_divisor:
    {value: 10, text: "Cube strength over the allowable tension",
     clause: "Instruction A to § 2", source: "Thullie 1915, § 26", evidence: quoted}

  axial_divisor: &column
    {value: 6, text: "Cube strength over the allowable compression in a column",
     clause: "Norms § 5", source: "Thullie 1915, § 50", evidence: quoted}
  column_steel: {<<: *column, value: 800, unit: kg/cm2, text: "Allowable compression of the steel"}
  static_gain:
    {<<: *column, value: 1.2, symbol: k_c, note: upper-static-figure,
     text: "Factor on the limits of a column that is free of shocks"}
  least_percent: {<<: *column, value: 0.8, text: "Least steel in a column, per cent"}
  stocky: {<<: *column, value: 18, text: "Slenderness up to which nothing buckles"}
  full_percent: &excess
    {<<: *column, value: 2, clause: "Instruction A to § 5(10)",
     text: "Steel that counts in full, per cent"}
  excess_divisor: {<<: *excess, value: 4, text: "Divisor for the steel beyond the ratio that counts in full"}

  span_share: &continuous
    {value: 0.8, range: [0, 1],
     clause: "Instruction A to § 1(1)", source: "Thullie 1915, § 78", evidence: quoted}
  support_share: {<<: *continuous, value: 1}
  expansion:
    {value: 0.0000135, symbol: alpha_t, text: "Expansion of the concrete per °C",
     clause: "Instruction A to § 1", source: "Thullie 1915, § 81", evidence: quoted}

quantities:
  shock_factor: vibration_share if vibration else impact_share if impact else 1
  concrete_bending: R / bending_divisor * shock_factor
  steel_bending: steel_stress * shock_factor
  concrete_shear: shear_stress * shock_factor
  bond_limit: bond_stress * shock_factor
  must_not_crack: exposed or bridge
  concrete_tension: R / tension_divisor
  flange_width:
    clause: "Instruction A to § 1(4)"
    source: "Thullie 1915, § 24"
    evidence: quoted
    cases:
      - {when: given(a) and a - b_0 <= 1.5 * b_0, formula: "min(b_tee, a)"}
      - formula: least(b_tee, 2 * 3 * a / 8, 2 * (clear_span if given(clear_span) else flange_span) / 6)
  edge_flange_width:
    formula: (flange_width + b_0) / 2
    clause: "Instruction A to § 1(4)"
    source: "Thullie 1915, § 24"
    evidence: quoted

  calm_factor: static_gain if static else 1
  concrete_axial: R / axial_divisor * calm_factor
  steel_compression:
    cases:
      - {when: centric and not given(own_steel), formula: column_steel * calm_factor}
      - {formula: steel_limit, quiet: true}
  k_e:
    cases:
      - when: post and strut and steel_percent > full_percent
        formula: (full_percent + (steel_percent - full_percent) / excess_divisor) / steel_percent
      - {formula: 1, quiet: true}
  phi:
    clause: "Instruction A to § 5(11)"
    source: "Thullie 1915, § 50"
    evidence: quoted
    cases:
      - {when: slender, formula: "min(1 / (0.96 + 0.0001 * lam**2), 1)"}
      - {formula: 1, quiet: true}
  edge_limit:
    evidence: assumed
    note: eccentric-columns
    cases:
      - {when: phi == 1, formula: concrete_limit, quiet: true}
      - {formula: phi * concrete_limit}
  mean_limit: {formula: axial_limit, evidence: assumed, note: eccentric-columns}

  reach:
    {formula: 2, note: five-spans,
     clause: "Instruction A to § 1(1)", source: "Thullie 1915, § 78", evidence: quoted}
  two_way_rule: 1
  two_way_moment:
    cases:
      - when: l == l_short
        formula: 1 / (1 + (l / l_other)**4)
        clause: "Instruction A to § 1(5)"
        source: "Thullie 1915, § 80"
        evidence: quoted
      - {formula: 1 / (1 + (l / l_other)**4), evidence: assumed, note: long-span-takes-the-rest}
  spread_length: &spread
    formula: d + fill_or_0
    clause: "Instruction A to § 1(6)"
    source: "Thullie 1915, § 79"
    evidence: quoted
  spread_width: {<<: *spread, formula: d + fill_or_0 + l / 3}

checks:
  least-strength:
    text: "Cube strength"
    group: material
    mend: "No size or steel mends this. It needs a richer concrete."
    kind: requirement
    unit: kg/cm2
    once: true
    value: R
    least: least_strength
    cites: least_strength
  least-steel:
    text: "Steel ratio of the column"
    group: detailing
    mend: "It needs more longitudinal bars. “zelbet size” finds bars that are left open."
    kind: requirement
    unit: "%"
    when: post and strut
    value: steel_percent
    least: least_percent
    cites: least_percent
  tie-spacing:
    text: "Spacing of the ties"
    group: detailing
    mend: "It needs closer ties, or a larger section. “zelbet size” finds ties that are left open."
    kind: requirement
    unit: cm
    when: tied
    value: s
    limit: tie_limit
    clause: "Instruction A to § 5(11)"
    source: "Thullie 1915, § 50"
    evidence: quoted
  temperature:
    text: "Thermal strain per °C that the forces must include"
    group: other
    kind: note
    once: true
    when: arch or (exposed and (frame or portal or fixed_ends))
    value: expansion
    cites: expansion

notes:
  steel-at-800: >-
    No source at hand gives the Russian limit for steel in bending. 800 kg/cm² is assumed, the
    limit for columns. The true figure may be higher.
  upper-static-figure: >-
    The limits of a column that is free of shocks may be raised by up to 20 %. The full 20 % is used.
  eccentric-columns: >-
    No provision on eccentric columns is at hand. The bending limit is applied at the edge, and the
    axial limit to the mean stress.
  settlement:
    when: continuous
    text: "The regulation also asks that a settling of the supports be allowed for. It is not checked."
  five-spans: "Continuity is counted over two neighbouring spans on each side."
  long-span-takes-the-rest: >-
    The regulation gives only the moment of the short span. The long span takes the rest of the load.
  spiral-earns-nothing:
    when: given(spiral_pitch)
    text: "The regulation does not mention hooped columns. The spiral earns nothing."
  clear-span:
    when: tee and not column and given(l) and not given(clear_span)
    text: "The clear span is not given. The span stands for it in the limit on the flange width."
  flange-joint:
    when: flanged and not column
    text: "The regulation also asks that the joint of web and flange be strong enough. It is not checked."
  width-taken:
    when: tee and not column and not (given(a) and (given(l) or given(clear_span)))
    text: >-
      The span or the spacing of the ribs is not given. The limit on the flange width that needs it
      is skipped, and the given width is taken as effective as far as the other limits permit.
