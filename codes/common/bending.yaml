# Stresses under moment and axial force, with no tension in the concrete (phase IIb).
# Depths run from the more compressed face, and the moment is positive where it compresses that one.
id: bending

solvers:
  cracked:
    method: section
    with:
      width: b_ef
      area: F_i
      n: n
      tension_ratio: 0
      moment: M_b
      axial: N if N != 0 else 0

quantities:
  # A regulation supplies these.
  concrete_bending:
    {symbol: sigma_b_perm, unit: kg/cm2, text: "Allowable compression of the concrete in bending"}
  steel_bending: {symbol: sigma_e_perm, unit: kg/cm2, text: "Allowable stress of the steel"}
  steel_compression:
    {symbol: sigma_e_perm_prime, unit: kg/cm2, text: "Allowable compression of the steel",
     formula: steel_limit, quiet: true}

  concrete_limit:
    cases:
      - {when: given(own_concrete), formula: own_concrete, evidence: assumed, note: own-limits}
      - {formula: concrete_bending}
  steel_limit:
    cases:
      - {when: given(own_steel), formula: own_steel, evidence: assumed, note: own-limits}
      - {formula: steel_bending}

  loaded: M != 0 or N != 0
  # An unloaded section is solved for a unit moment, which gives its lever arm.
  M_b: >-
    (M if N == 0 or y_b == y_0 else M + N * (y_b - y_0)) if loaded
    else -1 if (hogs if by_loads else reinforced and highest(depth_i) < d / 2) else 1
  top: {solution: cracked.top}
  wholly_compressed: {solution: cracked.compressed}
  wholly_stretched: {solution: cracked.stretched}
  # Steel of which the share is not known is not the same as a section with no equilibrium.
  solved: >-
    (plain or given(top)) if not (bars_end or support_bars_unknown) or sum(F_i) >= 0 else none
  uncracked: plain or (solved and wholly_compressed)
  stretched: solved and not plain and wholly_stretched
  cracked: solved and not uncracked and not stretched
  force_inside: N > 0 and M < N * y_0 and -M < N * (d - y_0)
  bare_face: >-
    not plain and not force_inside and not (loaded and stretched)
    and not (reinforced and solved and h >= d / 2)
  no_tension_steel: (loaded or (M == 0 and Q != 0)) and bare_face

  y_i:
    text: "Depth of the steel from the compressed face"
    symbol: y_prime
    unit: cm
    cases: [{when: top, formula: depth_i, quiet: true}, {formula: d - depth_i}]
  y_N: y_0 if top else d - y_0
  b_c: b_ef if top or not flanged else b_0
  b_t: b_0 if top and flanged else b_ef
  e_c: e if top else d - e
  M_c:
    text: "Negative moment: the top face is in tension"
    symbol: M_prime
    unit: kg*cm
    cases:
      - {when: top, formula: M, quiet: true}
      - when: M >= 0
        formula: -M
        text: "Moment, taken as positive where it compresses the bottom face"
      - {when: portal and column, formula: -M, text: "Negative moment: the outer face is in tension"}
      - {formula: -M}
  h: {text: "Effective depth", unit: cm, formula: highest(y_i + half_i if acts_i else 0)}
  h_near: lowest(y_i - half_i if acts_i else d)

  # The compressed concrete: its first and second moments about the neutral axis.
  cos_theta: 1 - 2 * x / d
  theta: {text: "Half the angle of the compressed segment", unit: rad, formula: acos(cos_theta)}
  side: {text: "Side of the octagon", symbol: a_8, unit: cm, formula: (sqrt(2) - 1) * d}
  past_1: x - (d - side) / 2 if x > (d - side) / 2 else 0
  past_2: x - (d + side) / 2 if x > (d + side) / 2 else 0
  past_flange: x - e_c if flanged and x > e_c else 0
  S_zone:
    cases:
      - when: round
        formula: (d / 2)**3 * (sqrt(1 - cos_theta**2) * (2 + cos_theta**2) / 3 - theta * cos_theta)
      - {when: octagon, formula: side * x**2 / 2 + (x**3 - past_1**3 - past_2**3) / 3}
      - {formula: b_c * x**2 / 2 - (b_c - b_t) * past_flange**2 / 2}
  J_zone:
    cases:
      - when: round
        formula: >-
          (d / 2)**4 * (theta * (1 / 4 + cos_theta**2)
          - sqrt(1 - cos_theta**2) * cos_theta * (13 + 2 * cos_theta**2) / 12)
      - {when: octagon, formula: side * x**3 / 3 + (x**4 - past_1**4 - past_2**4) / 6}
      - {formula: b_c * x**3 / 3 - (b_c - b_t) * past_flange**3 / 3}

  x:
    text: "Neutral axis, from the compressed face"
    unit: cm
    cases:
      - when: N == 0
        solution: cracked.axis
        equation: S_zone == n * sum(F_i * (y_i - x))
        source: "Thullie 1915, §§ 19–23"
      - {solution: cracked.axis, equation: N * J == M_x * S, source: "Thullie 1915, § 58, § 59"}
  S:
    text: "First moment of the cracked section about the neutral axis"
    unit: cm3
    formula: S_zone - n * sum(F_i * (y_i - x))
  J:
    text: "Second moment of the cracked section"
    unit: cm4
    formula: J_zone + n * sum(F_i * (y_i - x)**2 + own_i)
  M_x:
    text: "Moment about the neutral axis"
    unit: kg*cm
    cases: [{when: N == 0, formula: M_c, quiet: true}, {formula: M_c + N * (x - y_N)}]

  # With the whole section in tension, only the steel is left.
  y_e: {text: "Centroid of the steel", unit: cm, formula: sum(F_i * y_i) / sum(F_i)}
  J_e: {text: "Second moment of the steel", unit: cm4, formula: sum(F_i * (y_i - y_e)**2 + own_i)}

  sigma_b:
    text: "Compression of the concrete"
    unit: kg/cm2
    cases:
      - {when: centric, formula: N / F_N, source: "Thullie 1915, § 50"}
      - {when: uncracked and M_s >= 0, formula: N / F_id + M_s * y_s / J_id,
         source: "Thullie 1915, § 56"}
      - {when: uncracked, formula: N / F_id - M_s * (d - y_s) / J_id, source: "Thullie 1915, § 56"}
      - {when: cracked, formula: M_x * x / J}
      - {when: stretched or not loaded, formula: 0}
  sigma_e:
    text: "Tension of the outermost steel"
    unit: kg/cm2
    cases:
      - {when: cracked, formula: n * M_x * (h - x) / J, source: "Thullie 1915, § 34"}
      - {when: stretched and J_e == 0, formula: -N / sum(F_i)}
      - {when: stretched, formula: -N / sum(F_i) + (M_c + N * (y_e - y_N)) * (h - y_e) / J_e}
      - {when: not loaded, formula: 0}
  sigma_ec:
    text: "Compression of the outermost steel"
    symbol: sigma_e_prime
    unit: kg/cm2
    cases:
      - {when: centric, formula: n * sigma_b}
      - when: uncracked and M_s >= 0
        formula: n * (N / F_id + M_s * (y_s - lowest(depth_i - half_i)) / J_id)
      - when: uncracked
        formula: n * (N / F_id - M_s * (highest(depth_i + half_i) - y_s) / J_id)
      - {formula: n * M_x * (x - h_near) / J}
  steel_in_compression: >-
    reinforced and loaded and not plain and not no_tension_steel
    and (uncracked or (cracked and h_near < x))

checks:
  concrete-compression:
    text: "Concrete in compression"
    group: normal-stress
    mend: "It needs a larger section, or a stronger concrete."
    unit: kg/cm2
    when: not no_tension_steel
    cases:
      - {when: loaded and not solved, status: fail, note: no-equilibrium}
      - when: centric and given(own_concrete) and own_concrete < axial_limit
        value: sigma_b
        limit: concrete_limit
        cites: concrete_limit
      - {when: centric, value: sigma_b, limit: axial_limit, cites: concrete_axial}
      - {when: column or strut, value: sigma_b, limit: edge_limit, cites: edge_limit}
      - {value: sigma_b, limit: concrete_limit, cites: concrete_limit}
  steel-tension:
    text: "Steel in tension"
    group: normal-stress
    mend: "It needs more tension bars, or a deeper section. “zelbet size” finds bars that are left open."
    unit: kg/cm2
    when: >-
      no_tension_steel or (N == 0 and (loaded or not portal)) or stretched
      or (cracked and reinforced and h > x)
    cases:
      - {when: no_tension_steel, status: fail, note: no-tension-steel}
      - {when: not plain, value: sigma_e, limit: steel_limit, cites: steel_limit}
  steel-compression:
    text: "Steel in compression"
    group: normal-stress
    mend: "It needs a larger section, or more steel at the compressed face."
    unit: kg/cm2
    when: steel_in_compression
    value: sigma_ec
    limit: steel_compression
    cites: steel_compression

notes:
  own-limits: >-
    The user's allowable stresses take the place of the regulation's bending limits. This result
    is not the regulation's own verdict.
  no-tension-steel: "The section has no steel on its tension side."
  no-equilibrium: "No stresses in this section can balance these forces."
