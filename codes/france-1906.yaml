id: france-1906
name: "France 1906"
title: "French ministerial instructions of 20 October 1906"
extends: working-stress

parameters:
  strength_share:
    {value: 0.28, range: [0, 1], text: "Allowable compression over the 90-day strength",
     clause: null, source: "Thullie 1915, § 4", evidence: reported}
  shear_divisor:
    {value: 10, text: "Allowable compression over the allowable shear",
     clause: null, source: "Thullie 1915, § 6", evidence: reported}
  bond_divisor:
    {value: 10, text: "Allowable compression over the allowable bond",
     clause: null, source: "Thullie 1915, § 7", evidence: reported}
  steel_share_static: &steel
    {value: 0.5, range: [0, 1], text: "Allowable stress of the steel over its elastic limit",
     clause: null, source: null, evidence: assumed, note: steel-from-elastic-limit}
  steel_share_impact:
    {<<: *steel, value: 0.4, text: "Allowable stress of the steel over its elastic limit, under impact"}
  usual_elastic_limit:
    {value: 2400, symbol: sigma_el, unit: kg/cm2, text: "Elastic limit of the steel",
     clause: null, source: "Thullie 1915, § 54", evidence: assumed, note: usual-elastic-limit}
  flange_span_divisor: &flange
    {value: 3, text: "Span over the widest flange",
     clause: null, source: null, evidence: assumed, note: flange-width}
  flange_spacing_share:
    {<<: *flange, value: 0.75, text: "Widest flange over the spacing of the ribs"}
  stocky: {value: 20, clause: null, source: null, evidence: assumed, note: buckling-threshold}
  wide_ties: &hooping
    {value: 8, symbol: m_prime, text: "Factor for the ties or the spiral",
     clause: null, source: "Thullie 1915, § 51", evidence: reported}
  close_ties: {<<: *hooping, value: 15}
  wide_winding: {<<: *hooping, value: 15}
  close_winding: {<<: *hooping, value: 32, symbol: m_2_prime}
  hooped_cap:
    {value: 0.65, range: [0, 1], text: "Greatest compression of a hooped column over its strength",
     clause: null, source: "Thullie 1915, § 51", evidence: reported}

quantities:
  concrete_bending: strength_share * R_90
  steel_bending: >-
    (steel_share_impact if impact else steel_share_static)
    * (elastic_limit if given(elastic_limit) else usual_elastic_limit)
  concrete_shear: concrete_bending / shear_divisor
  bond_limit: concrete_bending / bond_divisor
  flange_width: least(b_tee, flange_span / flange_span_divisor, flange_spacing_share * a)

  phi:
    source: "Thullie 1915, § 52"
    evidence: reported
    cases:
      - {when: slender, formula: 1 / (1 + 0.0001 * lam**2)}
      - {formula: 1, quiet: true}
  tie_length: pi * (d - 2 * edge) if radial else 2 * (b_w + d - 4 * edge)
  tie_volume:
    text: "Volume of the ties over that of the concrete"
    symbol: v_t
    formula: max(tie_length, 0) * pi * tie_diameter**2 / 4 / (tie_pitch * F_b)
  spiral_volume: {text: "Volume of the spiral over that of the concrete", symbol: v_w, formula: F_s / F_b}
  close_spiral: concrete_bending * (1 + close_winding * spiral_volume)
  open_spiral: concrete_bending * (1 + wide_winding * spiral_volume)
  # m′ steps at the spacings that Thullie gives. He allows 32 up to 50 kg/cm² at a fifth of the
  # least dimension, and up to 100 kg/cm² at an eighth.
  confined:
    source: "Thullie 1915, § 51"
    evidence: reported
    cases:
      - {when: hooped and spiral_pitch <= d_min / 8, formula: "max(open_spiral, min(close_spiral, 100))"}
      - {when: hooped and spiral_pitch <= d_min / 5, formula: "max(open_spiral, min(close_spiral, 50))"}
      - {when: hooped and spiral_pitch <= 2 * d_min / 5, formula: open_spiral}
      - {when: tie_pitch <= d_min / 3, formula: concrete_bending * (1 + close_ties * tie_volume)}
      - {formula: concrete_bending * (1 + wide_ties * tie_volume)}
  # Unknown ties leave a column unchecked only as far as any ties could help it.
  most_confined: hooped_cap * R_90
  beyond_any_ties: ties_unknown and centric and N > most_confined * F_id
  concrete_axial:
    cases:
      - {when: beyond_any_ties, formula: most_confined, note: confinement}
      - when: >-
          (hooped and spiral_pitch <= 2 * d_min / 5)
          or (centric and given(tie_pitch) and tie_pitch <= d_min)
        formula: min(confined, hooped_cap * R_90)
        note: confinement
      - {formula: concrete_bending, quiet: true}

  patterned: {formula: 1, evidence: assumed, note: continuous-beams}
  two_way_rule: 1
  two_way_moment: {formula: 1 / (1 + 2 * (l / l_other)**4), evidence: assumed, note: two-way-slabs}

checks:
  concrete-tension:
    cases: [{when: not centric, status: not-regulated, note: no-tension-rule}]

notes:
  steel-from-elastic-limit: >-
    The steel's limit is assumed as half its elastic limit, or 0.4 of it under impact. This is not
    checked against the text of the instructions.
  usual-elastic-limit: "The elastic limit of the steel is not given. 2400 kg/cm² is assumed."
  flange-width: >-
    The flange is assumed to be at most a third of the span and three quarters of the spacing of
    the ribs. This is not checked against the text of the instructions.
  buckling-threshold: >-
    Buckling is assumed to count above 20 times the least dimension. This is not checked against
    the text of the instructions.
  confinement: >-
    Ties and spirals raise the limit by the factor m′ of the next wider spacing that Thullie gives.
    A tie is taken as one hoop through the centres of the bars. The cap of 0.65 of the strength is
    doubtful: it may be 0.60.
  continuous-beams: >-
    Continuous beams are assumed to be elastic, under the worst pattern of live load. This is not
    checked against the text of the instructions.
  two-way-slabs: >-
    The rule for two-way slabs is assumed. It is not checked against the text of the instructions.
  no-tension-rule: "No provision on tension in the concrete is at hand for this regulation."
  width-taken:
    when: tee and not column and not (given(a) and given(l))
    text: >-
      The span or the spacing of the ribs is not given. The limit on the flange width that needs it
      is skipped, and the given width is taken as effective as far as the other limits permit.
