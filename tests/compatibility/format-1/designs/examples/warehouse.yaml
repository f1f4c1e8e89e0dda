# One bay of a warehouse: a slab on T-beams, which run over three spans on columns.
title: Warehouse
loading: vibration
concrete: {cement: 470 kg/m3, strength: 210 kg/cm2, strength_90d: 250 kg/cm2}
members:
  - name: P1
    type: slab
    section: {width: 100 cm, depth: 12 cm}
    bars:
      - {bars: ø10 @ 10 cm, depth: 10.5 cm}
    span: 2.2 m
    loads: {dead: 60 kg/m2, live: 500 kg/m2}

  - name: B1
    type: beam
    section: {width: 220 cm, depth: 60 cm, web: 32 cm, flange: 12 cm}
    bars:
      - {bars: 5ø22, depth: 56 cm}
      - {bars: 2ø16, depth: 4 cm}
    support_bars:
      - {bars: 8ø20, depth: 4 cm}
      - {bars: 3ø22, depth: 56 cm}
    stirrups: {legs: 4, diameter: 8 mm, spacing: 12 cm}
    spans: [6 m, 6 m, 6 m]
    rib_spacing: 2.2 m
    loads: {dead: 60 kg/m2, live: 500 kg/m2}

  - name: S1
    type: column
    section: {width: 35 cm, depth: 35 cm}
    bars:
      - {bars: 2ø20, depth: 3.5 cm}
      - {bars: 2ø20, depth: 31.5 cm}
    length: 4.2 m
    ties: {diameter: 7 mm, spacing: 25 cm}
    forces: {axial: 34 t}

  - name: S2
    type: column
    section: {width: 30 cm, depth: 40 cm}
    bars:
      - {bars: 3ø18, depth: 3.5 cm}
      - {bars: 3ø18, depth: 36.5 cm}
    length: 4.2 m
    ties: {diameter: 7 mm, spacing: 25 cm}
    forces: {axial: 14 t, moment: 2.2 t*m}
