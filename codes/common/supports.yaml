# A support that must pull, and a beam built into a wall (Thullie 1915, § 75). This is statics, and
# no part of a regulation.
id: supports

quantities:
  support_pull:
    {solution: statics.pull, symbol: A_z, unit: kg,
     text: "Force with which the support must hold the member down"}
  built_in: given(wall_weight) and (at_fixed_end or not by_loads) and M != 0
  determinate: not by_loads or cantilever
  wall_share:
    {solution: walls.held, symbol: k_m, source: "Thullie 1915, § 75",
     text: "Share of this moment that the weight of the wall can hold"}
  # The greatest shear may come with a moment that the light wall has reduced already.
  relieved: {solution: statics.relieved}
  M_fixed:
    {solution: walls.moment, symbol: M_E, unit: kg*cm, text: "Moment of the fully fixed end"}
  M_0:
    text: "Moment that the wall holds"
    unit: kg*cm
    formula: >-
      abs(M) if determinate
      else wall_share * abs(k_M * M_fixed if relieved and not plate else M)
    source: "Thullie 1915, § 75"
  C_2: {text: "Upward push of the beam's tail", unit: kg, formula: 3 * M_0 / (2 * embedded)}
  m_w:
    text: "Ratio of the two bearing lengths"
    symbol: m_w
    formula: sqrt(1 + 2 * embedded * Q / (3 * M_0))
  x_w: {text: "Bearing length under the beam", unit: cm, formula: embedded * m_w / (1 + m_w)}
  z_w: {text: "Arm of that push from the wall's face", unit: cm, formula: (2 * embedded + x_w) / 3}
  M_tip: {text: "Moment that tips the wall", symbol: M_k, unit: kg*cm, formula: C_2 * z_w}
  M_wall:
    text: "Moment of the wall's weight about its face"
    symbol: M_G
    unit: kg*cm
    formula: wall_weight * wall_thickness / 2
  sigma_wall:
    text: "Pressure under the beam at the wall's face"
    symbol: sigma_m
    unit: kg/cm2
    source: "Thullie 1915, § 75"
    formula: >-
      2 * (C_2 + Q) / (b_w * x_w) + (wall_weight - C_2) / (b_w * wall_thickness)
      + 6 * C_2 * (wall_thickness / 2 - z_w) / (b_w * wall_thickness**2)

checks:
  uplift:
    text: "Uplift"
    group: other
    mend: "Hold the support down, or put more dead load near it."
    unit: kg
    once: true
    at: pulling-support
    stops_rating: true
    when: by_loads and (continuous or overhang or portal) and support_pull > 0
    cites: support_pull
    cases:
      - {when: given(held_down), kind: note, value: support_pull}
      # The limit is not given here, so the check is not made and names the key.
      - {value: support_pull, limit: held_down, note: not-held-down}
  wall-fixity:
    text: "Fixity in the wall"
    group: other
    mend: "Build the member deeper into the wall, or put more wall on it."
    unit: kg*cm
    when: built_in and determinate
    value: M_tip
    limit: M_wall
    cites: M_0
  wall-pressure:
    text: "Pressure on the wall"
    group: other
    mend: "Build the member deeper into the wall, or widen it."
    unit: kg/cm2
    when: built_in
    cites: sigma_wall
    value: sigma_wall
    limit: wall_allowable

notes:
  not-held-down: >-
    The support must pull the member down. If it can, give “held_down: true”. If it cannot, the
    member lifts off, and these forces do not apply.
