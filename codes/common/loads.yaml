# From spans and loads to the moment, shear and axial force at each critical section.
id: loads

parameters:
  gamma:
    {value: 0.0024, symbol: gamma, unit: kg/cm3, text: "Weight of reinforced concrete",
     clause: null, source: "Thullie 1915, § 80", evidence: reported}

solvers:
  statics:
    method: beam
    when: by_loads
    # The columns of a frame take their loads from its beam.
    with: &loads
      dead: 0 if column else g
      live: 0 if column else p
      unit_weight: gamma if portal and own_weight else 0
      live_factor: live_factor if point_loads else 1
      point_factor: k_P if slab and concentrated else 1
      spread: spread_length if slab and concentrated else 0
      patterned: patterned if continuous else 1
      reach: reach if continuous else 0
      span_fixity: span_fixity * wall_fixity
      span_share: span_share if shortcut else 0
      support_share: support_share if shortcut else 0
      frame_relief: frame_relief if framed else 0
      anchored: anchored if single_span else 0
      width: b_ef if portal and tee and not column else b
  walls:
    method: wall
    when: given(wall_weight)
    with: {<<: *loads, span_fixity: 1, anchored: 0}

quantities:
  # A regulation overrides these where it has a rule.
  live_factor: {formula: 1, quiet: true, symbol: k_p, text: "Factor on the live load for shocks"}
  patterned: 1
  reach: 0
  span_fixity:
    cases:
      - {when: lime_mortar and fixed_ends, formula: 0, source: "Thullie 1915, § 75",
         evidence: assumed, note: lime-mortar}
      - {formula: 1}
  span_share: {formula: 0, quiet: true, symbol: k_f, text: "Share of the free moment in a span"}
  support_share:
    {formula: 0, quiet: true, symbol: k_s, text: "Share of the free moment over a support"}
  frame_relief:
    {formula: 0, quiet: true, symbol: k_r, text: "Share of the fixed-end moments that relieves a span"}
  two_way_rule: 0
  two_way_moment:
    {formula: 1, quiet: true, symbol: k_M, text: "Share of the one-way moment in this direction"}
  two_way_shear:
    text: "Share of the one-way shear in this direction"
    symbol: k_Q
    formula: plate_shear
  spread_width:
    text: "Width of slab that carries a point load"
    symbol: b_P
    unit: cm
    formula: contact_or_0 + 2 * fill_or_0 + 2 * (h_bottom if reinforced else d)
    source: "Thullie 1915, § 79"
    evidence: assumed
    note: spread-at-45-degrees
  spread_length:
    {text: "Length over which a point load spreads", symbol: l_P, unit: cm, formula: spread_width}

  wall_fixity:
    text: "Share of full fixity that the weight of the wall can give"
    symbol: k_w
    cases:
      - {when: given(wall_weight) and not determinate, solution: walls.fixity,
         source: "Thullie 1915, § 75"}
      - {formula: 1, quiet: true}
  k_P:
    text: "Factor on a point load, for the width of this strip"
    cases:
      - {when: tee or is_rib, formula: "min(floor_width / spread_width, 1)",
         text: "Share of a point load that one rib carries"}
      - {formula: b / spread_width, note: strip}
  plate: huber or danusso
  active: first or in_span or M != 0 or most_axial
  closed_form: simple_span and not point_loads and not steel_varies
  shortcut: simplified and continuous and span_share > 0
  framed: frame and frame_relief > 0
  contact_or_0: contact if given(contact) else 0
  fill_or_0: fill if given(fill) else 0
  h_bottom: highest(max(depth_i, d - depth_i))
  l_short: min(l, l_other)
  l_long: max(l, l_other)
  # Outside a rule for two-way slabs the short span carries all, and of equal ones the stronger.
  own_strength: F_own * h_own if F_own > 0 else 0
  other_strength: area_other * depth_other if area_other > 0 else 0
  carries_all: >-
    l < l_other or (l == l_other
    and (own_strength > other_strength or (own_strength == other_strength and (in_span or at_support))))
  k_M: (two_way_moment if two_way_rule else carries_all) if two_way else 1
  k_Q: (plate_shear if plate else two_way_shear if two_way_rule else k_M) if two_way else 1
  plate_shear: {formula: 1 if point_loads else l_short / l, evidence: assumed, note: two-way-shear}

  floor_width: b if load_width == b else a
  g_0:
    text: "Own weight"
    unit: kg/cm
    cases:
      - {when: flange_is_carried and slab_above == 0, formula: gamma * (b_0 * (d - e) + b * e)}
      # The slab that an edge beam carries ends at the axis of its web.
      - {when: flange_is_carried and edge_beam and e > slab_above,
         formula: gamma * (b_0 * (d - e + slab_above / 2) + b * (e - slab_above)),
         text: "Own weight, without the slab that is carried"}
      - {when: flange_is_carried and edge_beam, formula: gamma * b_0 * (d - e / 2),
         text: "Own weight of the web, with its outer half up to the top"}
      - {when: flange_is_carried and e > slab_above,
         formula: gamma * (b_0 * (d - e) + b * (e - slab_above)),
         text: "Own weight, without the slab that is carried"}
      - {when: flange_is_carried, formula: gamma * b_0 * (d - e),
         text: "Own weight of the web, since the flange is the slab"}
      - {formula: gamma * (b_0 * (d - e) + (a if given(a) else b) * e if tee else b * d)}
  added_dead: dead_line if given(dead_line) else dead_area * floor_width if given(dead_area) else 0
  g:
    text: "Dead load"
    unit: kg/cm
    cases:
      - &not-known {when: carries and carried_is_open, formula: none, note: carried-not-known}
      - {formula: (g_0 if own_weight else 0) + added_dead}
  p:
    text: "Live load"
    unit: kg/cm
    cases:
      - {when: given(live_line), formula: live_factor * live_line}
      - {when: given(live_area), formula: live_factor * live_area * floor_width}
      - {formula: 0, quiet: true}
  q: {text: "Whole load", unit: kg/cm, formula: g + p}

  x_M:
    {solution: statics.position, unit: cm, text: "Place of the greatest moment, from the span's left support"}
  x_cut: {solution: statics.at, symbol: x_a, unit: cm, text: "Place of the section, from the left end"}
  alpha_g: {solution: statics.dead_moment, text: "Moment coefficient of the dead load"}
  alpha_p: {solution: statics.live_moment, text: "Moment coefficient of the live load"}
  M_P:
    {solution: statics.point_moment, unit: kg*cm,
     text: "Moment of the point loads, patches, axles and wind"}
  beta_g: {solution: statics.dead_shear, text: "Shear coefficient of the dead load"}
  beta_p: {solution: statics.live_shear, text: "Shear coefficient of the live load"}
  Q_P:
    {solution: statics.point_shear, unit: kg, text: "Shear of the point loads, patches, axles and wind"}
  M_head:
    text: "Moment at the head of the column below; half of it acts at its foot, reversed"
    unit: kg*cm
    solution: statics.column_moment
    source: "Thullie 1915, § 76"
  # A sheet works these two out by equilibrium, unless a rule set has changed their terms.
  M_beam:
    worked: statics.moment
    unit: kg*cm
    formula: >-
      ((alpha_g * g if g > 0 else 0) + (alpha_p * p if p > 0 else 0)) * l**2
      + (M_P if point_loads or side_loads else 0)
  Q_beam:
    worked: statics.shear
    unit: kg
    formula: >-
      ((beta_g * g if g > 0 else 0) + (beta_p * p if p > 0 else 0)) * l
      + (Q_P if point_loads or side_loads else 0)
  M_statics: k_M * M_beam

  M:
    text: "Bending moment"
    unit: kg*cm
    cases:
      - *not-known
      - {when: carrying_column and carries_eccentric, formula: M_carried}
      - {when: carrying_column, formula: 0, quiet: true}
      - {when: not by_loads, formula: moment, quiet: true}
      - {when: column, solution: statics.moment, source: "Thullie 1915, § 77"}
      - when: most_shear and (given(M_danusso) if danusso else closed_form or huber)
        formula: 0
        quiet: true
      - {when: huber, formula: M_huber, source: "Thullie 1915, § 80", evidence: assumed, note: huber}
      - {when: danusso, formula: M_danusso, source: "Thullie 1915, § 80",
         evidence: assumed, note: danusso}
      - {when: portal and in_span, formula: M_statics, shows: [alpha_c, x_M]}
      - {when: closed_form, formula: k_M * q * l**2 / 8}
      - {when: in_span, formula: M_statics, shows: [x_M]}
      - {when: at_support and framed, formula: M_statics, shows: [M_head]}
      - {formula: M_statics}
  Q:
    text: "Shear force"
    unit: kg
    cases:
      - {when: carrying_column, formula: 0, quiet: true}
      - {when: not by_loads, formula: shear if shear >= 0 else abs(shear), quiet: true}
      - {when: column, solution: statics.shear}
      - {when: closed_form and not most_shear, formula: 0, quiet: true}
      - {when: closed_form, formula: k_Q * q * l / 2}
      - {formula: k_Q * Q_beam}
  N:
    text: "Axial force"
    unit: kg
    cases:
      - {when: portal, solution: statics.axial, source: "Thullie 1915, § 77"}
      - {when: carrying_column and carried_is_open, formula: none, note: carried-not-known}
      - {when: carrying_column and at_foot, formula: N_carried, text: "Axial force at the foot"}
      - {when: carrying_column, formula: N_carried, text: "Axial force at the head"}
      - {formula: axial, quiet: true}
  alpha_c:
    text: "Moment coefficient of the corners under a uniform load"
    formula: -(1 / (6 * (phi_r + 2) if fixed_feet else 4 * (2 * phi_r + 3)))
    source: "Thullie 1915, § 77"
  phi_r:
    text: "Stiffness of the frame's beam over that of a column, each as J over length"
    solution: statics.stiffness
    source: "Thullie 1915, § 77"

notes:
  lime-mortar: "Brickwork in lime mortar fixes no end: the span moments are those with simple ends."
  strip: >-
    The slab is taken as a strip of a wider one, with its point loads away from any free edge.
    Check a narrow plank as a beam.
  one-rib:
    when: given(a) and is_rib
    text: >-
      The section is one rib, and carries the floor over “rib_spacing”. Only the rib's own weight is
      added, so the filling between the ribs must be in the dead load.
  solid-strip:
    warning: true
    when: slab and not tee and a > b and not is_rib
    text: >-
      The section is taken as a strip of a solid slab, and “rib_spacing” is not used. If it is a
      separate rib or plank, give it as a beam.
  narrow-strip:
    warning: true
    when: slab and not tee and b <= 2 * d and not is_rib and (given(live_area) or given(dead_area))
    text: >-
      This narrow section carries only the floor over its own width. If it is one rib of a floor,
      give “rib_spacing”, from centre to centre.
  two-way-shear: >-
    No shear force is laid down for this two-way slab. The full shear of the short span is
    taken in both directions.
  spread-at-45-degrees: >-
    No provision on point loads is at hand. They spread at 45° down to the bars, as was the practice.
  one-way:
    when: two_way and not plate and not two_way_rule
    text: >-
      This slab lies outside the regulation's rule for two-way slabs. The short span carries the
      whole load.
  no-approximate-rule:
    warning: true
    when: by_loads and ((simplified and continuous and not shortcut) or (frame and not framed))
    text: "The regulation has no such approximate rule. The member is analysed as an elastic beam."
  not-continuous:
    warning: true
    when: by_loads and simplified and not continuous and not simple_span
    text: >-
      The simplified rule is for members of two or more spans, and an overhang is no span. This
      member is analysed as an elastic beam.
  elastic-elsewhere:
    when: by_loads and (shortcut or framed)
    text: >-
      The approximate rule gives the moments in the spans and over the supports. Shear forces,
      reactions, overhangs and hogging within the spans are elastic.
  loads-stand-still:
    warning: true
    when: bridge and point_live > 0 and not vehicle
    text: >-
      The point loads stand where they are given, and do not move. Give a vehicle to find its worst
      place.
  spread-by-span:
    when: slab and concentrated and (continuous or overhang) and not cantilever
    text: "A point load takes its factor and its spread from the span or overhang on which it stands."
  shocks-included:
    when: point_loads and live_factor != 1
    text: "The envelopes, and the forces of point loads, patches and axles, include the increase for shocks."
  many-live-loads:
    warning: true
    when: point_loads and not simple_span and not cantilever and live_actions > 12
    text: >-
      Not every pattern of so many live loads is tried. The shear and the bond in a span may be
      some per cent higher than is found.
  frame-shear:
    when: portal
    text: "In a frame, the greatest shear force is checked without the axial force."
  worst-pattern:
    when: by_loads and continuous and patterned and not shortcut
    text: "The live load stands on the spans where it does most harm. The supports do not settle."
  fixity:
    when: by_loads and fixed_ends and not given(wall_weight)
    text: "The walls or columns are taken to hold the fixed ends. They are not checked."
