# Tension in the concrete of a section that must not crack (phases I and Ib).
id: cracking

solvers:
  whole:
    method: section
    with:
      width: b_ef
      area: F_i
      n: n
      tension_ratio: nu
      moment: M_b
      axial: N if N != 0 else 0

quantities:
  # A regulation overrides these where it has a rule.
  must_not_crack: 0
  nu:
    {formula: 1, quiet: true, symbol: nu,
     text: "Modulus of the concrete in tension over that in compression"}
  concrete_tension:
    {formula: none, quiet: true, symbol: sigma_t_perm, unit: kg/cm2,
     text: "Allowable tension of the concrete"}

  whole_top: {solution: whole.top}
  whole_compressed: {solution: whole.compressed}
  whole_stretched: {solution: whole.stretched}
  # Depths run from the more compressed face, which may be another before the section cracks.
  as_cracked: solved and whole_top == top
  y_whole_i:
    text: "Depth of the steel from the compressed face"
    symbol: y_prime
    unit: cm
    cases:
      - {when: as_cracked, formula: y_i, quiet: true}
      - {when: whole_top, formula: depth_i, quiet: true}
      - {formula: d - depth_i}
  M_whole: M_c if as_cracked else M if whole_top else -M
  y_N_whole: y_0 if whole_top else d - y_0
  b_above: b_ef if whole_top or not flanged else b_0
  b_below: b_0 if whole_top and flanged else b_ef
  e_whole: e if whole_top else d - e
  below_flange: x_t - e_whole if flanged and x_t > e_whole else 0
  above_web: e_whole - x_t if flanged and x_t < e_whole else 0

  # A round or octagonal section counts whole at ν, and its compressed segment at a further 1 − ν.
  cos_t: 1 - 2 * x_t / d
  past_1_t: x_t - (d - side) / 2 if x_t > (d - side) / 2 else 0
  past_2_t: x_t - (d + side) / 2 if x_t > (d + side) / 2 else 0
  S_segment: >-
    (d / 2)**3 * (sqrt(1 - cos_t**2) * (2 + cos_t**2) / 3 - acos(cos_t) * cos_t) if round
    else side * x_t**2 / 2 + (x_t**3 - past_1_t**3 - past_2_t**3) / 3
  J_segment: >-
    (d / 2)**4 * (acos(cos_t) * (1 / 4 + cos_t**2)
    - sqrt(1 - cos_t**2) * cos_t * (13 + 2 * cos_t**2) / 12) if round
    else side * x_t**3 / 3 + (x_t**4 - past_1_t**4 - past_2_t**4) / 6

  S_above: >-
    ((1 - nu) * S_segment if nu < 1 else 0) if radial
    else b_above * x_t**2 / 2 - (b_above - b_below) * below_flange**2 / 2
  S_below: >-
    (nu * F_b * (d / 2 - x_t) if radial
    else nu * (b_below * (d - x_t)**2 + (b_above - b_below) * above_web**2) / 2)
    + n * sum(F_i * (y_whole_i - x_t))
  x_t:
    text: "Neutral axis of the uncracked section"
    unit: cm
    source: "Thullie 1915, §§ 10–16"
    cases:
      - {when: N == 0, solution: whole.axis, equation: S_above == S_below}
      - {solution: whole.axis, equation: N * J_t == M_t * (S_above - S_below)}
  J_t:
    text: "Second moment of the uncracked section"
    unit: cm4
    formula: >-
      (((1 - nu) * J_segment if nu < 1 else 0) + nu * (J_b + F_b * (d / 2 - x_t)**2) if radial
      else (b_above * x_t**3 - (b_above - b_below) * below_flange**3) / 3
      + nu * (b_below * (d - x_t)**3 + (b_above - b_below) * above_web**3) / 3)
      + n * sum(F_i * (y_whole_i - x_t)**2 + own_i)
  M_t:
    text: "Moment about the neutral axis"
    unit: kg*cm
    cases:
      - {when: N == 0, formula: M_whole, quiet: true}
      - {formula: M_whole + N * (x_t - y_N_whole)}

  # With the whole section in tension, all its concrete counts at ν.
  F_nu:
    {text: "Area of the transformed section in tension", unit: cm2, formula: nu * F_b + n * sum(F_i)}
  y_nu:
    text: "Centroid of the transformed section in tension, from the top face"
    unit: cm
    formula: (nu * F_b * y_b + n * sum(F_i * depth_i)) / F_nu
  J_nu:
    text: "Second moment of the transformed section in tension"
    unit: cm4
    formula: >-
      nu * (J_b + (F_b * (y_b - y_nu)**2 if y_nu != y_b else 0))
      + n * sum(F_i * (depth_i - y_nu)**2 + own_i)
  M_nu:
    text: "Moment about the centroid of the transformed section"
    unit: kg*cm
    cases: [{when: y_nu == y_0, formula: M, quiet: true}, {formula: M + N * (y_nu - y_0)}]
  sigma_whole:
    cases:
      - {when: not whole_stretched, formula: nu * M_t * (d - x_t) / J_t}
      - {when: M_nu >= 0, formula: nu * (M_nu * (d - y_nu) / J_nu - N / F_nu)}
      - {formula: nu * (-M_nu * y_nu / J_nu - N / F_nu)}

  sigma_t:
    text: "Tension of the concrete"
    unit: kg/cm2
    cases:
      - {when: plain and M_s >= 0, formula: M_s * (d - y_s) / J_id - N / F_id}
      - {when: plain, formula: -M_s * y_s / J_id - N / F_id}
      - {when: whole_compressed or not loaded, formula: 0}
      - when: radial or whole_stretched or not as_cracked
        solution: whole.tension
        equation: sigma_t == sigma_whole
      - {formula: sigma_whole}

checks:
  concrete-tension:
    text: "Concrete in tension"
    group: normal-stress
    mend: "It needs a wider web, or a deeper section."
    unit: kg/cm2
    when: not centric and (sigma_t > 0 if plain else must_not_crack)
    value: sigma_t
    limit: concrete_tension
    cites: concrete_tension
  uncracked-tension:
    text: "Tension of the uncracked concrete"
    group: normal-stress
    kind: note
    unit: kg/cm2
    when: no_tension_steel and loaded and not must_not_crack
    value: sigma_t
    cites: x_t
