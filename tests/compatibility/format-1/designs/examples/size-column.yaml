# Bryła's eccentrically loaded column. The least steel is 47.1 and 73.5 cm².
codes: [austria-1911]
concrete: {cement: 470 kg/m3}
allowable: {concrete: 55 kg/cm2, steel: 1200 kg/cm2}
members:
  - name: S1
    type: column
    section: {width: 100 cm, depth: 60 cm}
    bars:
      - {depth: 55 cm}
      - {depth: 5 cm}
    length: 3 m
    forces: {axial: 65 t, moment: 39 t*m}
