# A floor with its depths, webs and bars left open: zelbet size examples/size-floor.yaml
title: Floor of a school
concrete: {cement: 350 kg/m3, strength: 180 kg/cm2, strength_90d: 200 kg/cm2}
sizing:
  prices: {concrete_per_m3: 24, steel_per_t: 360, formwork_per_m2: 2.5, currency: K}
members:
  - name: P1
    type: slab
    section: {width: 100 cm}
    bars: [{}]
    spans: [2.4 m, 2.4 m, 2.4 m]
    loads: {dead: 80 kg/m2, live: 400 kg/m2}

  - name: B1
    type: beam
    section: {width: 240 cm, flange: 10 cm}
    bars: [{}]
    span: 7 m
    rib_spacing: 2.4 m
    loads: {dead: 80 kg/m2, live: 400 kg/m2}

  - name: S1
    type: column
    section: {width: 30 cm}
    bars: [{}, {}]
    length: 3.8 m
    forces: {axial: 36 t}
