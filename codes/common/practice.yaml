# The practice of the period, and figures for information. None of it is part of a verdict.
id: practice

parameters:
  slab_cover:
    {value: 1, unit: cm, text: "Least cover in a slab",
     clause: null, source: "Thullie 1915, § 3", evidence: reported}
  beam_cover:
    {value: 2, unit: cm, text: "Least cover in a beam or column",
     clause: null, source: "Thullie 1915, § 3", evidence: reported}
  least_gap:
    {value: 2, unit: cm, text: "Clear gap that practice asks for",
     clause: null, source: "Thullie 1915, § 3", evidence: reported}

quantities:
  cover:
    text: "Cover"
    symbol: c_b
    unit: cm
    formula: lowest((depth_i if depth_i < d / 2 else d - depth_i) - diameter_i / 2) if not rolled else none
  gap_limit:
    {text: "Least gap that these bars should have", symbol: limit, unit: cm,
     formula: "max(least_gap, thickest)"}
  EJf: {solution: statics.deflection, symbol: D_f, unit: kg*cm3, text: "Deflection times E·J"}
  f:
    text: "Deflection of the uncracked member under the whole load"
    unit: cm
    formula: 5 * q * l**4 / (384 * E_b * J_id) if closed_form else EJf / (E_b * J_id)
    source: "Thullie 1915, § 73"

checks:
  cover:
    text: "Cover"
    group: detailing
    mend: "Move the bars inward, or give a greater “sizing.cover”."
    kind: note
    unit: cm
    when: (first or in_span or at_support) and given(cover)
    value: cover
    least: slab_cover if slab else beam_cover
    cites: beam_cover
  bar-spacing:
    text: "Clear gap between bars"
    group: detailing
    mend: "Widen the section, or use fewer bars in a layer."
    kind: note
    unit: cm
    when: (first or in_span or at_support) and given(clear_gap) and given(thickest)
    value: clear_gap
    least: gap_limit
    cites: least_gap
  deflection:
    text: "Deflection"
    group: other
    mend: "Deepen the section, or shorten the span."
    kind: note
    unit: cm
    when: deflects
    value: f
    cites: f
  load-test-elastic:
    text: "Load test, elastic deflection"
    group: other
    mend: "The member as built deflected too much, and should be examined. For “zelbet size”, leave the load test out."
    kind: requirement
    cases: [{when: tested, status: not-regulated, note: no-load-test-rule}]

notes:
  no-load-test-rule: "No provision on load tests is at hand for this regulation."
