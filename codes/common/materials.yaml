# Concrete, from one regulation's terms to another's, and the elastic constants.
id: materials

parameters:
  n:
    {value: 15, range: [1, 50], symbol: n, text: "Ratio of the moduli of steel and concrete",
     clause: null, source: "Thullie 1915, § 26", evidence: reported}
  E_b:
    {value: 140000, symbol: E_b, unit: kg/cm2, text: "Modulus of the concrete",
     clause: null, source: "Thullie 1915, § 26, § 73", evidence: reported}
  cement_of_mix:
    text: "Cement content of the mix"
    symbol: Z
    unit: kg/m3
    by: mix
    pick: above
    table: {2: 650, 3: 470, 4: 350, 5: 280, 6: 230, 9: 160, 12: 120}
    outside: below-the-classes
    clause: null
    source: "Thullie 1915, § 2"
    evidence: assumed
    note: cement-from-mix
  class_strength:
    text: "Cube strength required at this cement content"
    symbol: R_min
    unit: kg/cm2
    by: Z
    table: {280: 130, 350: 150, 470: 170}
    outside: below-the-classes
    clause: null
    source: "Thullie 1915, § 4"
    evidence: reported
  early_share:
    {value: 1.5, text: "Strength at 90 days over that at 28 days",
     clause: null, source: "Thullie 1915, § 4", evidence: reported}

quantities:
  # For `concrete: unknown`, `concrete_known` has no value, and so nothing has that turns on it.
  graded: given(cement) or given(mix) or not concrete_known
  strength_stated: >-
    given(strength) or given(strength_90d) or given(least_core) or given(class_cube)
    or not concrete_known
  Z: cement_of_mix if given(mix) and not given(cement) else cement if concrete_known else none
  R:
    text: "Cube strength at 28 days"
    symbol: R_28
    unit: kg/cm2
    cases:
      - {when: given(strength), formula: strength, quiet: true}
      - {when: not concrete_known, formula: none}
      - {when: given(least_core), formula: least_core / core_gain if given(core_gain) else least_core,
         evidence: assumed, note: strength-from-cores}
      - {when: given(class_cube), formula: class_cube, evidence: assumed, note: strength-from-class}
      - {when: given(class_strength), formula: "least(class_strength, strength_90d)",
         evidence: assumed, note: strength-from-cement}
      - {when: given(strength_90d), formula: strength_90d / early_share,
         evidence: assumed, note: strength-from-90-days}
      - {formula: strength, quiet: true}
  R_90:
    text: "Cube strength at 90 days"
    unit: kg/cm2
    cases:
      - {when: given(strength_90d), formula: strength_90d, quiet: true}
      - {when: not concrete_known, formula: none}
      - {formula: R, evidence: assumed, note: no-gain-after-28-days}

notes:
  cement-from-mix: "The cement content is not given. It is taken from the mix."
  mix-of-three:
    when: given(sand_parts) and not given(cement)
    text: >-
      The mix gives sand and gravel apart. Their parts are added, so that 1:2:4 is taken as 1:6.
      That is on the lean side, since the sand fills the voids of the gravel.
  concrete-unknown:
    when: not given(concrete_known)
    warning: true
    text: >-
      The concrete is unknown, so no check that turns on it is made. Give its cores, class,
      strength, cement or mix to complete them.
  strength-from-cores: >-
    The least core, over the gain if one is given, stands for the cube strength at 28 days. It is
    not corrected for size or shape.
  strength-from-class: "The cube strength of the modern class stands for that at 28 days."
  below-the-classes: "The concrete is poorer than any that the tables hold."
  strength-from-cement: >-
    The 28-day strength is not given. It is taken as the least that the Austrian regulation
    requires at this cement content.
  strength-from-90-days: >-
    The 28-day strength is not given. It is taken as two thirds of the 90-day strength.
  no-gain-after-28-days: >-
    The 90-day strength is not given. It is taken as the 28-day strength, with no gain.
