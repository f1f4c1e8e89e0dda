# Thullie's two tested specimens: zelbet capacity examples/capacity-tests.yaml --method thullie
title: Two tests to failure
codes: [austria-1911]
members:
  # Kleinlogel's beam (§ 25) broke at 3.075 t·m. Neither its cube strength nor its full depth is
  # reported. 530 kg/cm2 is the last stress that Thullie tries, and the depth has no bearing on
  # the failure load.
  - name: Kleinlogel
    type: beam
    concrete: {cement: 470 kg/m3, strength: 530 kg/cm2}
    steel: {elastic_limit: 2330 kg/cm2}
    capacity: {hardening: 0.014}
    section: {width: 15 cm, depth: 30 cm}
    bars:
      - {area: 3.8 cm2, depth: 27 cm}
    forces: {moment: 0.8 t*m}

  # The column with a core of cast iron (§ 54) broke at 315 t. Its outer diameter and the ring of
  # its bars are not reported; they change the failure load by less than 0.5 %.
  - name: Emperger
    type: column
    concrete: {cement: 470 kg/m3, strength: 352 kg/cm2}
    steel: {elastic_limit: 2400 kg/cm2}
    capacity:
      cast_iron: {diameter: 144 mm, wall: 9.5 mm, strength: 8000 kg/cm2}
    section: {shape: round, diameter: 28 cm}
    bars:
      - {bars: 8ø5, ring: 23 cm}
    spiral: {diameter: 10 mm, pitch: 4 cm, core: 24.4 cm}
    length: 210 cm
    forces: {axial: 60 t}
