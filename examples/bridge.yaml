# A road bridge of one span: a deck slab under a wheel, and a girder under a moving roller
# and a crowd.
title: Road bridge
structure: bridge
loading: impact
concrete: {cement: 470 kg/m3, strength: 240 kg/cm2}
members:
  - name: Deck
    type: slab
    section: {width: 100 cm, depth: 20 cm}
    bars:
      - {bars: ø14 @ 9 cm, depth: 18 cm}
    anchorage: {hook: round, length: 15 cm}
    span: 1.4 m
    loads:
      dead: 450 kg/m2
      points:
        - {live: 2 t, at: 0.7 m}
      contact: 10 cm
      fill: 20 cm

  - name: Girder
    type: beam
    section: {width: 140 cm, depth: 100 cm, web: 40 cm, flange: 20 cm}
    bars:
      - {bars: 5ø30, depth: 95 cm}
      - {bars: 4ø30, depth: 89 cm}
    stirrups: {legs: 4, diameter: 8 mm, spacing: 20 cm}
    bent_bars: {bars: 1ø30, spacing: 70 cm}
    anchorage: {hook: round, length: 30 cm, bars: 5ø30}
    span: 10 m
    clear_span: 9.5 m
    rib_spacing: 1.4 m
    loads:
      dead: 450 kg/m2
      live: 400 kg/m2
      vehicle: {axles: [2.5 t, 2.5 t], gaps: [3 m]}
    load_test: {load: 800 kg/m2, elastic: 1.4 mm, permanent: 0.3 mm}
