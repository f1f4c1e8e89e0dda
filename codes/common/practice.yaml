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
  bar_cover: >-
    lowest((depth_i if depth_i < d / 2 else d - depth_i) - diameter_i / 2) if not rolled else none
  cover:
    text: "Cover"
    symbol: c_b
    unit: cm
    cases:
      - {when: not given(hoop_thickness), formula: bar_cover}
      - {when: bar_cover < hoop_thickness, formula: bar_cover - hoop_thickness, note: hoops-outside}
      - when: bar_cover - hoop_thickness < (slab_cover if slab else beam_cover)
        formula: bar_cover - hoop_thickness
        note: hoops-in-the-cover
      - {formula: bar_cover - hoop_thickness}
  # The bars stand inside the stirrups, which need their cover at the sides too.
  side_shift:
    text: "How far the stirrups and their cover push the outer bars in"
    symbol: Delta_c
    unit: cm
    formula: max((slab_cover if slab else beam_cover) + hoop_thickness + thickest / 2 - edge, 0)
  gap_in_hoops:
    text: "Least clear gap between bars, inside the stirrups"
    symbol: s_n
    unit: cm
    cases:
      - {when: not (given(hoop_thickness) and given(gap_count)), formula: clear_gap, quiet: true}
      - when: given(legs) and legs > 2
        formula: clear_gap - (2 * side_shift / gap_count if side_shift > 0 else 0) - hoop_thickness
        note: hoops-narrow-the-gaps
      - {when: side_shift > 0, formula: clear_gap - 2 * side_shift / gap_count,
         note: hoops-narrow-the-gaps}
      - {formula: clear_gap, quiet: true}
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
    value: gap_in_hoops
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
  hoops-in-the-cover: "The cover is that of the stirrups or ties, which lie outside the bars."
  hoops-outside:
    warning: true
    text: "The stirrups or ties do not fit between the bars and the face. Check the bars' depth."
  hoops-narrow-the-gaps: "The stirrups or ties, with their cover, narrow the gaps between the bars."
  no-load-test-rule: "No provision on load tests is at hand for this regulation."
