# The section: its concrete, its steel, and their sum before it cracks.
id: section

quantities:
  # A regulation overrides these where it has a rule.
  flange_width: {formula: "least(b_tee, a)", symbol: b_ef, unit: cm, text: "Effective flange width"}
  plain: 0
  k_e: {formula: 1, quiet: true, text: "Share of the steel that counts"}

  flange_span: l if inner_span == l else inner_span
  radial: round or octagon
  b_w: b_0 if tee else b
  # An edge beam has one half of the flange that would count if it were mirrored about its web.
  b_tee:
    text: "Width of the flange, mirrored about the web"
    symbol: b_sym
    unit: cm
    cases: [{when: edge_beam, formula: 2 * b - b_0}, {formula: b, quiet: true}]
  edge_flange_width:
    text: "Effective width with the flange on one side"
    symbol: b_L
    unit: cm
    cases: [{formula: (flange_width + b_0) / 2, evidence: assumed, note: half-a-flange}]
  counted_flange: edge_flange_width if edge_beam else flange_width
  b_ef: (counted_flange if flange_width > b_0 else b_0) if tee and not column else b
  flanged: tee and b_ef > b_0

  F_b:
    text: "Area of the concrete"
    unit: cm2
    cases:
      - {when: round, formula: pi * d**2 / 4}
      - {when: octagon, formula: 2 * (sqrt(2) - 1) * d**2}
      - {when: flanged, formula: b_0 * d + (b_ef - b_0) * e}
      - {formula: b_ef * d}
  y_b:
    text: "Centroid of the concrete, from the top face"
    unit: cm
    formula: (b_0 * d**2 + (b_ef - b_0) * e**2) / (2 * F_b) if flanged else d / 2
  y_0:
    text: "Line of the forces: centroid of the whole concrete section"
    unit: cm
    cases:
      - {when: b_ef == b or portal, formula: y_b, quiet: true}
      - formula: (b_0 * d**2 + (b - b_0) * e**2) / (2 * (b_0 * d + (b - b_0) * e))
  J_b:
    text: "Second moment of the concrete"
    unit: cm4
    cases:
      - {when: round, formula: pi * d**4 / 64}
      - {when: octagon, formula: (4 * sqrt(2) - 5) * d**4 / 12}
      - {when: flanged, formula: (b_0 * d**3 + (b_ef - b_0) * e**3) / 3 - F_b * y_b**2}
      - {formula: b_ef * d**3 / 12}

  F_i:
    text: "Area of steel that counts"
    symbol: F_c
    unit: cm2
    cases:
      - {when: plain, formula: 0, quiet: true}
      - {when: k_e == 1, formula: area_there_i, quiet: true}
      - {formula: k_e * area_there_i}
  own_i: k_e * share_there_i * inertia_i if given(inertia_i) and not plain else 0
  half_i: height_i / 2 if given(height_i) else 0

  F_id:
    text: "Area of the transformed section"
    symbol: F_i
    unit: cm2
    formula: F_b + n * sum(F_i)
    source: "Thullie 1915, § 50"
  y_s:
    text: "Centroid of the transformed section, from the top face"
    unit: cm
    formula: (F_b * y_b + n * sum(F_i * depth_i)) / F_id
  J_id:
    text: "Second moment of the uncracked transformed section"
    symbol: J_i
    unit: cm4
    formula: >-
      J_b + (F_b * (y_b - y_s)**2 if y_s != y_b else 0)
      + n * sum(F_i * (depth_i - y_s)**2 + own_i)
    source: "Thullie 1915, § 56"
  M_s:
    text: "Moment about the centroid of the transformed section"
    unit: kg*cm
    cases:
      - {when: y_s == y_0, formula: M, quiet: true}
      - {formula: (M if M != 0 else 0) + N * (y_s - y_0)}

notes:
  half-a-flange: >-
    No source at hand gives this regulation's flange for an edge beam. Half of what it permits a
    T-beam is counted, from the axis of the web.
  edge-beam:
    when: edge_beam
    text: >-
      The slab is taken to keep the edge beam from bending sideways, and torsion is not checked.
      Loads per area act over the whole “rib_spacing”, which is on the safe side.
  rolled-section:
    when: rolled
    text: >-
      The rolled section is taken to act with the concrete. One that carries the load alone, with
      the concrete as a casing, is a steel member and is not covered.
