# A beam over three spans: zelbet capacity examples/capacity-spans.yaml --method cohn -o spans.pdf
title: Floor beam
concrete: {cement: 470 kg/m3, strength: 210 kg/cm2}
members:
  - name: B1
    type: beam
    section: {width: 30 cm, depth: 55 cm}
    bars:
      - {bars: 4ø18, depth: 51 cm}
      - {bars: 2ø18, depth: 4 cm}
    support_bars:
      - {bars: 4ø20, depth: 4 cm}
      - {bars: 2ø18, depth: 51 cm}
    stirrups: {legs: 2, diameter: 10 mm, spacing: 12 cm}
    spans: [5 m, 5 m, 5 m]
    loads: {dead: 400 kg/m, live: 900 kg/m}
    capacity: {design_factor: 2}
