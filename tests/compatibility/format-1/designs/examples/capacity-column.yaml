# An eccentric column: zelbet capacity examples/capacity-column.yaml --method szalai -o column.pdf
title: Edge column
concrete: {cement: 470 kg/m3, strength: 210 kg/cm2, peak_stress: 140 kg/cm2}
steel: {elastic_limit: 2700 kg/cm2}
members:
  - name: S2
    type: column
    section: {width: 30 cm, depth: 40 cm}
    bars:
      - {bars: 3ø18, depth: 3.5 cm}
      - {bars: 3ø18, depth: 36.5 cm}
    length: 4.2 m
    ties: {diameter: 7 mm, spacing: 25 cm}
    forces: {axial: 14 t, moment: 2.2 t*m}
