# A rule set of your own: zelbet check examples/warehouse.yaml --code examples/betonverein-1904.yaml
# It is partial. With no rule for buckling, a column comes out as incomplete.
id: betonverein-1904
name: Betonverein 1904
title: Guidelines of the German Betonverein, 1904
extends: working-stress

parameters:
  concrete_bending: {value: 40, clause: null, source: "Thullie 1915, § 4", evidence: reported}
  concrete_axial: {value: 35, clause: null, source: "Thullie 1915, § 4", evidence: reported}
  concrete_shear: {value: 4.5, clause: null, source: "Thullie 1915, § 6", evidence: reported}
  bond_limit: {value: 7.5, clause: null, source: "Thullie 1915, § 7", evidence: reported}
  steel_bending: {value: 1000, clause: null, source: null, evidence: assumed}
