# Statical schemes that the release accepted, and that none of its examples shows.
concrete: {cement: 470 kg/m3, strength: 210 kg/cm2, strength_90d: 250 kg/cm2}
type: beam
section: {width: 30 cm, depth: 55 cm}
bars: [{bars: 4ø18, depth: 51 cm}, {bars: 2ø18, depth: 4 cm}]
support_bars: [{bars: 4ø20, depth: 4 cm}, {bars: 2ø18, depth: 51 cm}]
stirrups: {legs: 2, diameter: 10 mm, spacing: 12 cm}
loads: {dead: 400 kg/m, live: 600 kg/m}
members:
  - name: Built-in
    span: 5 m
    ends: fixed
    bearing: {thickness: 64 cm, length: 45 cm, weight: 6 t, allowable: 12 kg/cm2}
  - name: Overhang
    spans: [5 m, 1.5 m]
    ends: [simple, free]
    loads: {live: 500 kg/m, points: [{live: 1 t, at: 2 m}, {dead: 400 kg, at: 6.5 m}]}
  - {name: Simplified, spans: [5 m, 5 m], analysis: simplified}
  - {name: Framed, spans: [5 m, 4 m], analysis: frame}
