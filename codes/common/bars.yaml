# How much of each layer counts at a section: the bars within the effective flange, and of bars
# that end, as much as bond has built up their force. Bars that are bent up leave the bottom.
id: bars

quantities:
  # A regulation overrides this where it counts a hook as bonded length.
  hook_diameters: 0

  bar_end_i: given(bars_from_i) or given(bars_to_i)
  embedded_i:
    text: "Length of the bars between the section and their nearer end"
    symbol: l_a
    unit: cm
    formula: least(x_cut - bars_from_i, bars_to_i - x_cut)
  hook_gain_i: hook_diameters * diameter_i if hook_diameters > 0 and given(diameter_i) else 0
  bond_length_i:
    text: "Length over which bond takes up a bar's force"
    symbol: l_h
    unit: cm
    source: "Thullie 1915, § 30"
    formula: >-
      steel_limit * diameter_i / (4 * bond_limit) if given(diameter_i)
      else steel_limit * area_i / (perimeter_i * bond_limit)
  bonded_i:
    text: "Share of the bars' force that bond has built up"
    symbol: k_h
    source: "Thullie 1915, § 30, § 49"
    formula: min((embedded_i + hook_gain_i) / bond_length_i, 1) if embedded_i >= 0 else 1
  # The span's top bars take over as those of the support run out. One bar may stand in both lists.
  handed_over: >-
    max(1 - sum(bonded_i * area_i if bar_end_i and depth_i < d / 2 and not lapped_i else 0)
    / handing_over, 0)
  share_in_flange_i: b_ef / breadth_i if tee and breadth_i > b_ef else 1
  share_held_i: >-
    share_in_flange_i * ((bonded_i if bar_end_i else 1) * (handed_over if lapped_i else 1)
    if bars_end else 1)
  bottom_held: sum(share_held_i * area_i if depth_i >= d / 2 else 0)
  not_bent:
    text: "Share of the bottom bars that is not yet bent up"
    symbol: k_u
    formula: 1 - bent_up / bottom_held if bottom_held > bent_up else 0
  share_there_i: share_held_i * (not_bent if given(bent_up) and depth_i >= d / 2 else 1)
  # The outermost bars are checked from their very end, unless nothing at their face acts yet.
  acts_i: >-
    (sum(share_there_i if depth_i < d / 2 else 0) if depth_i < d / 2
    else sum(share_there_i if depth_i >= d / 2 else 0)) > 0 if bars_end else 1
  outside_flange: tee and reinforced and highest(breadth_i) > b_ef
  area_there_i:
    text: "Area of steel that acts here"
    symbol: F_a
    unit: cm2
    cases:
      - {when: bars_end or outside_flange, formula: share_there_i * area_i}
      - {formula: area_i, quiet: true}

  # For the lengths that bars must run: how far past the place where they are needed, and the
  # moment that half of them can carry, which is at least half of what all of them can.
  bar_extension: >-
    highest(bond_length_i - hook_gain_i
    if (depth_i < d / 2) == hogs and bond_length_i > hook_gain_i else 0)
  half_bars_moment: >-
    M / (2 * max(sigma_b / concrete_limit, sigma_e / steel_limit,
    sigma_t / concrete_tension if must_not_crack else 0)) if M > 0 and N == 0 else none

checks:
  bar-fit:
    text: "Room for the bars at one depth"
    group: detailing
    mend: "It needs a wider section, or the bars in two layers."
    kind: requirement
    unit: cm
    when: given(level_bars)
    cites: area_there_i
    cases:
      - {when: level_bars <= level_room, value: level_bars, limit: level_room}
      - {value: level_bars, limit: level_room, note: bars-do-not-fit}

notes:
  bars-do-not-fit: "The layers at this depth do not fit side by side. Check their bars and depths."
  bars-outside-the-flange:
    warning: true
    when: outside_flange
    text: "Only the bars within the effective width of the flange count."
  bars-bent-up:
    warning: true
    when: given(bent_up)
    text: >-
      The first bent bars leave the bottom at their “length” from the support, and more at each
      spacing nearer to it. Only the rest count in bending.
  bends-not-placed:
    when: by_loads and given(bent_area) and not given(bent_length)
    text: >-
      Bars are taken to be bent up only where the moment no longer needs them. To check that, give
      the “length” that the bent bars cover.
  bends-unknown:
    when: by_loads and bent_bars_unknown
    text: "If any bars are bent up, they are taken to be so only where the moment no longer needs them."
  bars-run-through:
    when: by_loads and not simple_span and not bars_end
    text: >-
      Bars whose ends are not given are taken to run as far as their moment does, and a support's
      top bars to mid-span at most.
  top-bars-to-mid-span:
    warning: true
    when: by_loads and hogs and not at_support and not column and not bars_end and not support_bars_unknown and no_tension_steel
    text: >-
      A span hogs where the supports' top bars are taken to stop: at their “reach”, or else at its
      middle. If they run further, give that “reach”.
