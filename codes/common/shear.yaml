# Shear, which equals the principal tension at the neutral axis, and bond.
id: shear

parameters:
  stirrup_stress:
    text: "Allowable shear of the stirrups"
    symbol: tau_e_perm
    unit: kg/cm2
    value: 600
    clause: null
    source: null
    evidence: assumed
    note: stirrups-at-the-austrian-figure

quantities:
  # A regulation supplies the first two, and overrides the others where it has a rule.
  concrete_shear: {symbol: tau_perm, unit: kg/cm2, text: "Allowable shear of the concrete"}
  bond_limit: {symbol: tau_h_perm, unit: kg/cm2, text: "Allowable bond"}
  steel_share:
    text: "Shear flow that the steel must take"
    symbol: T_e
    unit: kg/cm
    formula: b_w * (tau - concrete_shear)
    evidence: assumed
    note: steel-takes-the-excess
  reinforced_shear_limit:
    text: "Shear stress that concrete and steel carry together"
    symbol: tau_max
    unit: kg/cm2
    formula: concrete_shear + web_capacity / b_w
  # The shear stress that no stirrups or bent bars make permissible.
  shear_ceiling: none
  anchored:
    {formula: 0, quiet: true, symbol: c, unit: cm,
     text: "Bonded length beyond the support, with the hook"}
  bond_shear: {formula: Q_ef, quiet: true, symbol: Q_r, unit: kg, text: "Shear force that governs bond"}

  to_anchor: at_fixed_end and M < 0 and not no_tension_steel
  unanchored: given(anchor_length) and anchor_length == 0 and not (round_hook or square_hook)
  sheared: Q != 0 and not no_tension_steel
  bent_run: sqrt(1 - bent_sine**2) / bent_sine if given(bent_sine) else 1
  # With no length given, they run as far as they are needed. Q falls by at least q along it.
  shear_beyond: >-
    min(1 - concrete_shear / tau, 1 - T_s / steel_share if close_stirrups else 1)
    if by_loads and Q != 0 and tau > concrete_shear else 0
  bent_room: l if cantilever or inner_span != l else l / 2
  bent_needed:
    text: "Length from this section over which bent bars are needed, at most"
    symbol: l_d
    unit: cm
    cases:
      - {when: given(bent_length), formula: bent_length, quiet: true}
      - {when: shear_beyond <= 0, formula: 0, quiet: true}
      - {when: q > 0, formula: "min(shear_beyond * Q / q, bent_room)"}
      - {formula: bent_room}
  bent_rows: bent_needed / bent_spacing if bent_needed > bent_spacing else 1
  too_many_bent: given(bent_area) and bent_rows * bent_area > listed_area
  bent_counted:
    text: "Area of the bars bent up together that counts"
    symbol: F_d_prime
    unit: cm2
    cases:
      - {when: too_many_bent, formula: listed_area / bent_rows}
      - {formula: bent_area, quiet: true}
  # Steel so far apart that a crack at 45° can pass between it carries nothing.
  close_stirrups: given(legs) and stirrup_spacing <= d
  close_bent_bars: given(bent_area) and bent_spacing <= (1 + bent_run) * d
  web_steel: close_stirrups or close_bent_bars
  web_unknown: stirrups_unknown or bent_bars_unknown
  # Where the steel would take over from the concrete, the concrete alone is shown only near the
  # greatest shear force. Some section between would always find it fully used.
  web_in_reserve: web_steel
  at_peak_shear:
    cases:
      - {when: not by_loads or closed_form, formula: 1}
      - {solution: statics.peak_shear}
  Q_ef:
    text: "Shear force less the share of the haunch"
    unit: kg
    cases:
      - {when: given(haunch_slope), formula: abs(Q - (M if M >= 0 else -M) / h * haunch_slope),
         source: "Thullie 1915, § 45"}
      - {formula: Q, quiet: true}
  z_uncracked: 3 * pi * d / 16 if radial else 2 * d / 3
  z:
    text: "Lever arm"
    unit: cm
    cases:
      - {when: portal and not column and N != 0, formula: z_0, quiet: true}
      - {when: uncracked, formula: z_uncracked, source: "Thullie 1915, § 41"}
      - {when: force_inside, formula: "min(z_0, z_uncracked)", note: lever-arm-with-axial-force}
      - {when: N != 0 or rolled, formula: z_0, quiet: true}
      - {when: given(haunch_slope), formula: 7 * h / 8, source: "Thullie 1915, § 45"}
      - formula: J / (n * sum(F_i * (y_i - x) if y_i > x else 0))
        source: "Thullie 1915, § 43, § 44"
  tau: {text: "Shear stress and principal tension", unit: kg/cm2, formula: Q_ef / (b_w * z)}
  T_s:
    text: "Shear flow that the stirrups carry"
    unit: kg/cm
    formula: >-
      legs * leg_area * stirrup_stress / stirrup_spacing if given(leg_area)
      else legs * pi * stirrup_diameter**2 / 4 * stirrup_stress / stirrup_spacing
    source: "Thullie 1915, § 46"
  T_d:
    text: "Shear flow that the bent bars carry"
    unit: kg/cm
    source: "Thullie 1915, § 47"
    cases:
      - {when: bent_run == 1, formula: sqrt(2) * bent_counted * steel_limit / bent_spacing}
      - formula: (bent_sine + sqrt(1 - bent_sine**2)) * bent_counted * steel_limit / bent_spacing
        evidence: assumed
        note: bent-at-another-angle
  web_capacity: (T_s if close_stirrups else 0) + (T_d if close_bent_bars else 0)
  web_limit:
    text: "Shear flow that the stirrups and bent bars carry together"
    symbol: limit
    unit: kg/cm
    cases:
      - {when: close_stirrups and close_bent_bars, formula: web_capacity}
      - {formula: web_capacity, quiet: true}

  u_tension: >-
    sum(share_in_flange_i * perimeter_i
    if y_i >= min(highest(y_i), d / 2) and (N != 0 or y_i > x) and not lapped_i else 0)
  u:
    text: "Perimeter of the bars in tension"
    unit: cm
    formula: min(u_tension, anchored_perimeter) if given(anchored_perimeter) else u_tension
  tau_h:
    {text: "Bond stress", unit: kg/cm2, formula: bond_shear / (z * u), source: "Thullie 1915, § 48"}

checks:
  shear:
    text: "Shear"
    group: shear
    mend: "It needs a wider web or a deeper section, or more stirrups if the regulation lets them help. “zelbet size” finds stirrups that are left open."
    unit: kg/cm2
    when: sheared and (tau > concrete_shear or at_peak_shear or not web_in_reserve)
    cites: concrete_shear
    cases:
      - {when: tau <= concrete_shear, value: tau, limit: concrete_shear}
      - when: web_unknown and not plain and given(shear_ceiling) and tau > shear_ceiling
        value: tau
        limit: shear_ceiling
        cites: shear_ceiling
      - {when: web_steel and not plain, value: tau, limit: reinforced_shear_limit,
         cites: reinforced_shear_limit}
      - {value: tau, limit: concrete_shear, note: no-web-steel}
  stirrups:
    text: "Stirrups and bent bars"
    group: shear
    mend: "It needs more stirrups or bent bars, or a deeper section. “zelbet size” finds stirrups that are left open."
    unit: kg/cm
    when: sheared and reinforced and (web_steel or web_unknown) and not plain and tau > concrete_shear
    value: steel_share
    limit: web_limit
    cites: steel_share
  bond:
    text: "Bond"
    group: bond
    mend: "It needs more and thinner bars, with a web wide enough for them, or a deeper section."
    unit: kg/cm2
    when: sheared and reinforced and not uncracked
    value: tau_h
    limit: bond_limit
    cites: bond_limit
  bond-anchorage:
    text: "Anchorage at the fixed end"
    group: bond
    mend: "The bars need a greater length beyond the support."
    unit: kg/cm2
    when: to_anchor
    cases:
      - {when: unanchored, status: fail, note: not-anchored}
      - {status: not-regulated, note: no-anchorage-rule}

notes:
  stirrups-at-the-austrian-figure: >-
    No source at hand gives this regulation's limit for stirrups. The Austrian figure is used.
  steel-takes-the-excess: >-
    No source at hand says how this regulation shares the shear. The steel takes what exceeds the
    concrete's limit.
  no-web-steel: "With no stirrups or bent bars that count, the concrete must carry all the shear."
  web-steel-too-far-apart:
    when: Q != 0 and ((given(legs) and not close_stirrups) or (given(bent_area) and not close_bent_bars))
    text: >-
      Stirrups more than the depth apart, or bent bars more than twice the depth apart, do not
      count: a crack can pass between them.
  too-many-bent-bars:
    warning: true
    when: Q != 0 and too_many_bent
    text: "Bent bars are part of the member's bars. All that are bent at one support together count only up to the area that it lists."
  bent-at-another-angle: >-
    The sources bend bars at 45° only. At another angle, the part of their force that lies along
    the principal tension is counted.
  not-anchored: "The bars end at the fixed support, with no length or hook to anchor them."
  no-anchorage-rule: "No provision on anchorage behind a fixed end is at hand for this regulation."
  lever-arm-with-axial-force: >-
    Under a compression inside the section, the lever arm for shear is the lesser of those of the cracked and the
    uncracked section in bending.
  no-shear-force:
    warning: true
    when: not by_loads and not column and Q == 0
    text: "No shear force is given, so shear and bond are no part of this result."
  only-anchored-bars-bond:
    when: Q != 0 and given(anchored_perimeter)
    text: "Only the bars that reach the support count in bond, all along a span."
  bent-bars-bond:
    when: Q != 0 and given(bent_area) and not given(anchored_perimeter)
    text: "The bent bars count towards the perimeter in bond (Thullie 1915, § 48)."
