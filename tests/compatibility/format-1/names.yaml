# Recorded from the release by scripts/record_release.py. Do not edit.
inputs: [slab, beam, column, static, vibration, impact, round, octagon, simplified, frame, huber,
  danusso, bridge, exposed, arch, deformed, lime_mortar, square_hook, round_hook, own_weight, tee,
  by_loads, point_loads, test_points, two_way, reinforced, rolled, loose_bars, first, simple_span,
  portal, fixed_feet, side_loads, continuous, fixed_ends, overhang, in_span, at_support, most_axial,
  at_fixed_end, deflects, tested, cement, mix, strength, strength_90d, tensile_strength, elastic_limit,
  own_concrete, own_steel, b, d, b_0, e, area_i, depth_i, perimeter_i, diameter_i, height_i, inertia_i,
  thinnest, thickest, edge, clear_gap, J_ez, legs, stirrup_diameter, stirrup_spacing, bent_area, bent_spacing,
  anchor_length, anchored_perimeter, haunch_slope, L, tie_spacing, tie_diameter, tie_pitch, spiral_diameter,
  spiral_pitch, spiral_core, moment, shear, axial, l, clear_span, a, load_width, l_other, area_other,
  depth_other, point_dead, point_live, portal_height, wind, wall_thickness, embedded, wall_weight,
  wall_allowable, dead_line, dead_area, live_line, live_area, contact, fill, test_line, test_area,
  test_elastic, test_permanent]
outputs:
  section: [top, axis, compressed, stretched, tension]
  lever-arm: [lever_arm]
  beam: [dead_moment, live_moment, point_moment, dead_shear, live_shear, point_shear, position, deflection,
    bond_shear, column_moment, moment, shear, axial, stiffness]
  wall: [fixity]
  load-test: [deflection]
rule sets:
  austria-1911:
    per layer: [F_i, area_i, depth_i, diameter_i, half_i, height_i, inertia_i, own_i, perimeter_i,
      y_i]
    unread: [R_90, S, S_above, S_below, S_zone, h_bottom]
    never known: [haunch_slope, height_i, inertia_i, own_concrete, own_steel, tensile_strength, test_line]
  prussia-1907:
    per layer: [F_i, area_i, depth_i, diameter_i, half_i, height_i, inertia_i, own_i, perimeter_i,
      y_i]
    unread: [F_all, R_90, S, S_above, S_below, S_zone, graded, steel_percent]
    never known: [M_head, T_d, anchored_perimeter, bent_area, bent_spacing, clear_span, contact, fill,
      haunch_slope, height_i, inertia_i, own_concrete, own_steel, solved_statics_bond_shear, solved_statics_column_moment,
      tensile_strength, test_area, test_elastic, test_line, test_permanent]
  russia-1911:
    per layer: [F_i, area_i, depth_i, diameter_i, half_i, height_i, inertia_i, own_i, perimeter_i,
      y_i]
    unread: [F_s, R_90, S, S_above, S_below, S_zone, contact_or_0, graded, h_bottom, hooped, lam_e]
    never known: [M_head, haunch_slope, height_i, inertia_i, own_concrete, own_steel, solved_statics_bond_shear,
      solved_statics_column_moment, tensile_strength, test_line]
  france-1906:
    per layer: [F_i, area_i, depth_i, diameter_i, half_i, height_i, inertia_i, own_i, perimeter_i,
      y_i]
    unread: [F_all, J_t, M_t, S, S_above, S_below, S_zone, above_web, below_flange, concrete_tension,
      graded, lam_e, must_not_crack, nu, s, sigma_t, steel_percent, tied, whole_compressed, whole_stretched,
      whole_top, x_t]
    never known: [M_head, concrete_tension, haunch_slope, height_i, inertia_i, own_concrete, own_steel,
      solved_statics_bond_shear, solved_statics_column_moment, tensile_strength, test_line]
  working-stress:
    per layer: [F_i, area_i, depth_i, diameter_i, half_i, height_i, inertia_i, own_i, perimeter_i,
      y_i]
    unread: [F_all, F_s, R, R_90, S, S_above, S_below, S_zone, Z, cement_of_mix, class_strength, early_share,
      graded, hooped, lam_e, s, steel_percent, tied]
    never known: [M_head, concrete_tension, haunch_slope, height_i, inertia_i, own_concrete, own_steel,
      solved_statics_bond_shear, solved_statics_column_moment, tensile_strength, test_line]
