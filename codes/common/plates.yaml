# Two-way slabs by Huber's theory or Danusso's coefficients, in place of a regulation's own rule.
id: plates

parameters:
  poisson_number:
    {value: 8, symbol: m_p, text: "Poisson's number of the concrete",
     clause: null, source: "Thullie 1915, § 80", evidence: reported}
  # Between the ratios of the sides that Thullie gives, the less favourable coefficient is used.
  danusso_short: &danusso
    text: "Danusso's coefficient"
    symbol: k_D
    by: side_ratio
    pick: above
    table: {1: 0.033, 1.334: 0.0475, 3: 0.083}
    outside: beyond-danusso
    clause: null
    source: "Thullie 1915, § 80"
    evidence: reported
  danusso_long: {<<: *danusso, pick: below, table: {1: 0.033, 1.333: 0.0312, 3: 0.012}}

quantities:
  side_ratio: l_long / l_short
  point_total: (point_dead if point_dead > 0 else 0) + (live_factor * point_live if point_live > 0 else 0)
  F_own: sum(area_i if depth_i >= d / 2 else 0)
  h_own: sum(area_i * depth_i if depth_i >= d / 2 else 0) / F_own
  J_0: {text: "Second moment of the concrete", unit: cm4, formula: b * d**3 / 12}
  J_1:
    text: "Second moment with the steel of this direction"
    unit: cm4
    formula: J_0 + (n * F_own * b * d / (n * F_own + b * d) * (h_own - d / 2)**2 if F_own > 0 else 0)
  J_2:
    text: "Second moment with the steel of the other direction"
    unit: cm4
    formula: >-
      J_0 + (n * area_other * b * d / (n * area_other + b * d) * (depth_other - d / 2)**2
      if area_other > 0 else 0)
  K_H:
    text: "Huber's stiffness of the plate"
    unit: cm8
    source: "Thullie 1915, § 80"
    formula: >-
      J_1 * l_other**4 + J_2 * l**4
      + (J_1 + J_2 + 2 * (poisson_number - 1) * J_0) / poisson_number * l**2 * l_other**2
  M_huber: >-
    (q * l * l_other / 6.1 + 0.405 * b * point_total)
    * l * l_other * (l**2 / poisson_number + l_other**2) * J_1 / K_H
  M_danusso:
    cases:
      - when: side_ratio > 3 or (side_ratio > 1 and (fixed_ends or point_loads))
        formula: none
        note: beyond-danusso
      - {when: at_support, formula: -(q * l**2 / 34 + b * point_total / 13)}
      - {when: fixed_ends and span_fixity >= 1, formula: q * l**2 / 70 + b * point_total / 10}
      - {when: l == l_short, formula: danusso_short * q * l**2 + b * point_total / 7}
      - {formula: danusso_long * q * ((l + l_other) / 2)**2}

notes:
  huber: >-
    The moments follow Huber's plate theory, not the regulation's own rule. Point loads are taken
    to stand at the centre.
  danusso: >-
    The moments are Danusso's mean moments across the middle of the slab, not the regulation's own.
    Point loads are taken to stand at the centre.
  beyond-danusso: >-
    Danusso's coefficients reach a ratio of the sides of 3. With fixed edges or point loads they
    hold for a square slab only.
