# A workshop's single-bay frame under roof load and wind, with a two-way slab and a balcony.
title: Workshop
concrete: {mix: "1:3", strength: 220 kg/cm2}
members:
  - name: Frame
    type: beam
    section: {width: 30 cm, depth: 65 cm}
    bars:
      - {bars: 4ø24, depth: 61 cm}
    support_bars:
      - {bars: 4ø22, depth: 4 cm}
      - {bars: 2ø24, depth: 61 cm}
    stirrups: {legs: 2, diameter: 8 mm, spacing: 12 cm}
    span: 8 m
    loads: {dead: 700 kg/m, live: 300 kg/m}
    portal:
      height: 4.5 m
      feet: hinged
      wind: 150 kg/m
      column:
        section: {width: 35 cm, depth: 55 cm}
        bars:
          - {bars: 4ø20, depth: 4 cm}
          - {bars: 2ø20, depth: 51 cm}
        length: 9 m
        ties: {diameter: 7 mm, spacing: 30 cm}

  - name: Roof
    type: slab
    section: {width: 100 cm, depth: 14 cm}
    bars:
      - {bars: ø10 @ 11 cm, depth: 12.5 cm}
    cross_bars:
      - {bars: ø10 @ 14 cm, depth: 11.5 cm}
    span: 3.5 m
    cross_span: 4 m
    loads: {dead: 80 kg/m2, live: 150 kg/m2}

  - name: Balcony
    type: slab
    exposed: true
    section: {width: 100 cm, depth: 13 cm}
    bars:
      - {bars: ø10 @ 11 cm, depth: 2 cm}
    anchorage: {hook: round, length: 36 cm}
    span: 1.2 m
    ends: cantilever
    bearing: {thickness: 64 cm, length: 40 cm, weight: 3.5 t, allowable: 7 kg/cm2}
    loads: {dead: 50 kg/m2, live: 350 kg/m2}
