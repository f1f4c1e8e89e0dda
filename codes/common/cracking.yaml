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
  below_flange: x_t - e_c if flanged and x_t > e_c else 0
  above_web: e_c - x_t if flanged and x_t < e_c else 0
  S_above: b_c * x_t**2 / 2 - (b_c - b_t) * below_flange**2 / 2
  S_below: >-
    nu * (b_t * (d - x_t)**2 + (b_c - b_t) * above_web**2) / 2 + n * sum(F_i * (y_i - x_t))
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
      (b_c * x_t**3 - (b_c - b_t) * below_flange**3) / 3
      + nu * (b_t * (d - x_t)**3 + (b_c - b_t) * above_web**3) / 3
      + n * sum(F_i * (y_i - x_t)**2 + own_i)
  M_t:
    text: "Moment about the neutral axis"
    unit: kg*cm
    cases: [{when: N == 0, formula: M_c, quiet: true}, {formula: M_c + N * (x_t - y_N)}]
  sigma_t:
    text: "Tension of the concrete"
    unit: kg/cm2
    cases:
      - {when: plain and M_s >= 0, formula: M_s * (d - y_s) / J_id - N / F_id}
      - {when: plain, formula: -M_s * y_s / J_id - N / F_id}
      - {when: whole_compressed or not loaded, formula: 0}
      - when: radial or whole_stretched or not solved or whole_top != top
        solution: whole.tension
        text: "Tension of the concrete, from the equilibrium of the uncracked section"
      - {formula: nu * M_t * (d - x_t) / J_t}

checks:
  concrete-tension:
    text: "Concrete in tension"
    group: normal-stress
    mend: "Widen the web or deepen the section."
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
