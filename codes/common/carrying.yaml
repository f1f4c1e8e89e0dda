# A member that carries others. A beam's loads hold what arrives, as if it were typed in. A column
# has it here, with dead and live load apart.
id: carrying

quantities:
  # A frame's column has its forces from the statics of the frame.
  carrying_column: carries and column and not by_loads
  carried_is_open: >-
    carries_unknown or carries_two_way or carries_pull or carries_concentrated
    or moment_arrives or hinges_above
  # Neither ever holds. Every carried load reads them, and so is marked where that is only assumed.
  moment_arrives:
    cases:
      - {when: carries_bent_member, formula: 0, evidence: assumed, note: moment-held}
      - {formula: 0}
  hinges_above:
    cases:
      - {when: carries_unknown_bars, formula: 0, evidence: assumed, note: continuous-above}
      - {formula: 0}
  # Shocks, or a rating, can raise the live load until a support above pulls.
  lift_with_shocks: live_factor * lift_above
  starts_to_pull: lift_above > 0 and lift_with_shocks > 1
  flange_is_carried: carries and tee and given(slab_above)
  column_weight:
    text: "Own weight of the column"
    symbol: G_0
    unit: kg
    formula: gamma * F_b * (column_height if given(column_height) else L)
  N_carried: >-
    carried_dead + (column_weight if at_foot else 0)
    + (live_factor * carried_live if carried_live != 0 else 0)
  M_carried: >-
    carried_dead_moment
    + (live_factor * carried_live_moment if carried_live != 0 or carried_live_moment != 0 else 0)

checks:
  carried-loads:
    text: "Loads from other members"
    group: other
    mend: "Put more dead load near the support that pulls."
    kind: requirement
    once: true
    stops_rating: true
    when: carries and (carried_is_open or carries_moment or starts_to_pull)
    cases:
      - {when: carries_two_way, status: not-checked, note: two-way-above}
      - {when: carries_pull, status: not-checked, note: pull-above}
      - {when: carries_concentrated, status: not-checked, note: concentrated-above}
      - {when: carries_unknown, status: not-checked, note: unknown-above}
      # With a value and no limit it is not made, and a rating stops.
      - {when: starts_to_pull, value: lift_with_shocks, limit: none, cites: support_pull,
         note: pull-above}
      - {status: not-checked, note: moment-above}

notes:
  carried-not-known: "The load on this member is not known."
  unknown-above: >-
    The reaction of a member that rests on it is not known. That member is given by its forces or
    has no design, or the load on it is not known either.
  two-way-above: >-
    It carries a two-way slab, whose edges' shares are not laid down. Give that load under “loads”.
  pull-above: >-
    A member that rests on it can pull it upward, and no upward load is carried. Check it by “forces”.
  moment-above: >-
    A member is fixed to it, and only that member's force is passed on, not its moment. Check that
    apart. For a column, give “forces” with the moment, in place of “carries”.
  concentrated-above: >-
    It carries a slab with a point load that no line load can stand for: a span is shorter than
    three strips of the slab, the beam's bars or stirrups change along a span, or a dead point load
    could help. Give the slab's reactions under “loads”. A wall along the beam is a patch on the slab.
  moment-held: >-
    A bent column or a twisted beam rests on this member, but only its force is carried. The floor is
    taken to hold its moment. If it cannot, check this member by “forces”.
  continuous-above: >-
    A member above has unknown bars over its supports, and its reactions are those of a continuous
    one. Without such bars, its outer supports would get more.
  reactions-carried:
    when: carries and not carried_is_open
    text: >-
      Each member that is carried brings its greatest elastic reaction, before any increase for
      shocks. The member that carries it takes the worst kind of loading of them all.
  relief-carried:
    when: carries_relief and not carried_is_open
    text: >-
      The live load can also lessen a reaction that is carried. That is a negative load of its own,
      which stands wherever it does harm.
  forces-carried:
    when: carries_forces and not carried_is_open
    text: >-
      The given force of a column above is carried as dead load. It gets no increase for shocks, and
      a rating does not raise it.
  slab-points-carried:
    warning: true
    when: carries_slab_points and not carried_is_open
    text: >-
      The point loads and patches of the slab are taken to stand on each of its strips, all along
      the beam.
  twist-not-checked:
    warning: true
    when: carries_fixed_end and not column
    text: "A fixed end rests on this beam. The twisting that it causes is not checked."
  flange-not-carried:
    warning: true
    when: carries_slab and tee and not flange_is_carried
    text: >-
      The slab is not taken for the beam's flange, since it is narrow or the beam has a floor load of
      its own. The flange is in the own weight.
  flange-wider-than-slab:
    warning: true
    when: >-
      flange_is_carried and 1.001 * flange_covered < (b - b_0 / 2 if edge_beam else b)
    text: >-
      The floor that the beam carries covers only part of its flange, and the rest is not weighed.
      Check “times” and “sides”, or add that weight under “loads”.
  rib-over-support:
    warning: true
    when: carries and lacks_a_rib
    text: >-
      A girder's ribs do not bring the floor beside its support. If a rib or a lesser girder stands
      over that support and is not yet counted, list it under “carries” here.
  gap-between-ribs:
    warning: true
    when: carries and not column and not own_floor_load and ribs_leave_a_gap
    text: >-
      The floors of the ribs cover only part of the beam's length, and no live load comes from the
      rest. Check “at”, and the ribs' “rib_spacing”.
  floor-narrower-than-spacing:
    warning: true
    when: >-
      carries and not column and given(a) and not own_floor_load and given(floor_width_above)
      and floor_width_above < 0.9 * (a / 2 if edge_beam else a)
    text: >-
      What the beam carries brings less floor than its “rib_spacing”, and no load per area comes
      from the rest. Check “times”.
  floor-load-twice:
    warning: true
    when: carries_slab and own_floor_load
    text: "The beam has a live load per area of its own, and that of the slab comes on top of it."
  flange-thicker-than-slab:
    warning: true
    when: flange_is_carried and slab_above > 0 and e > slab_above
    text: >-
      The flange is thicker than the solid slab that the beam carries. The rest of it is in the own
      weight. Check both.
  head-and-foot:
    when: carrying_column and not at_foot
    text: >-
      The eccentric column is checked at its foot, and at its head without its own weight. The live
      loads stand where they do most harm.
