# The floor beam of docs/tutorial.md.
project:
  name: Mill, first floor
  number: 26-014
codes: [austria-1911, prussia-1907]
loading: vibration
concrete: {cement: 470 kg/m3, strength: 200 kg/cm2}
members:
  - name: B1
    type: beam
    remarks: Bars from the drawing, confirmed at two openings.
    spans: [5.4 m, 5.4 m]
    rib_spacing: 1.8 m
    section: {width: 180 cm, depth: 50 cm, web: 28 cm, flange: 10 cm}
    bars:
      - {bars: 4ø20, depth: 46.5 cm}
    support_bars:
      - {bars: 6ø20, depth: 3.5 cm}
      - {bars: 4ø20, depth: 46.5 cm}
    stirrups: {legs: 2, diameter: 10 mm, spacing: 12 cm}
    loads: {dead: 70 kg/m2, live: 400 kg/m2}
