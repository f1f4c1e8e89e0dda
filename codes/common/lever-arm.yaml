# The lever arm of a section as if it had no axial force. A solver finds it, and the rest of this
# file is its working: the neutral axis and the second moment of bending.yaml, at x_0.
id: lever-arm

solvers:
  bending:
    method: lever-arm
    with: {width: b_ef, area: F_i, n: n, sense: 1 if top else -1}
  pure_bending:
    method: section
    with: {width: b_ef, area: F_i, n: n, tension_ratio: 0, moment: 1 if top else -1, axial: 0}

quantities:
  z_0:
    text: "Lever arm in pure bending"
    unit: cm
    solution: bending.lever_arm
    equation: z_0 == J_pure / (n * sum(F_i * (y_i - x_0) if y_i > x_0 else 0))
    source: "Thullie 1915, § 43, § 44"
  x_0:
    text: "Neutral axis in pure bending"
    unit: cm
    cases:
      - {when: N == 0, formula: x, quiet: true}
      - solution: pure_bending.axis
        equation: S_zone_0 == n * sum(F_i * (y_i - x_0))
        source: "Thullie 1915, §§ 19–23"
  J_pure:
    text: "Second moment of the cracked section in pure bending"
    symbol: J_0
    unit: cm4
    cases:
      - {when: N == 0, formula: J, quiet: true}
      - {formula: J_zone_0 + n * sum(F_i * (y_i - x_0)**2 + own_i)}

  cos_0: 1 - 2 * x_0 / d
  past_1_0: x_0 - (d - side) / 2 if x_0 > (d - side) / 2 else 0
  past_2_0: x_0 - (d + side) / 2 if x_0 > (d + side) / 2 else 0
  past_flange_0: x_0 - e_c if flanged and x_0 > e_c else 0
  S_zone_0:
    cases:
      - when: round
        formula: (d / 2)**3 * (sqrt(1 - cos_0**2) * (2 + cos_0**2) / 3 - acos(cos_0) * cos_0)
      - {when: octagon, formula: side * x_0**2 / 2 + (x_0**3 - past_1_0**3 - past_2_0**3) / 3}
      - {formula: b_c * x_0**2 / 2 - (b_c - b_t) * past_flange_0**2 / 2}
  J_zone_0:
    cases:
      - when: round
        formula: >-
          (d / 2)**4 * (acos(cos_0) * (1 / 4 + cos_0**2)
          - sqrt(1 - cos_0**2) * cos_0 * (13 + 2 * cos_0**2) / 12)
      - {when: octagon, formula: side * x_0**3 / 3 + (x_0**4 - past_1_0**4 - past_2_0**4) / 6}
      - {formula: b_c * x_0**3 / 3 - (b_c - b_t) * past_flange_0**3 / 3}
