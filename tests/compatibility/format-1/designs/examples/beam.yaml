# The T-beam of Thullie (1915), § 21: concrete 25.23 and steel 807 kg/cm².
title: Floor beam
concrete: {cement: 350 kg/m3, strength: 180 kg/cm2, strength_90d: 200 kg/cm2}
members:
  - name: B1
    type: beam
    section: {width: 150 cm, depth: 42 cm, web: 27 cm, flange: 10 cm}
    bars:
      - {bars: 4ø30, depth: 39 cm}
    forces: {moment: 8 t*m}
