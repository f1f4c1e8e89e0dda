# The cheapest slab where steel is dear, beside Atsagortsyan's of 1948.
codes: [austria-1911]
concrete: {cement: 350 kg/m3}
members:
  - name: P1
    type: slab
    section: {width: 100 cm}
    bars: [{}]
    span: 3 m
    loads: {live: 400 kg/m2}
    sizing:
      method: cheapest
      prices: {concrete_per_m3: 24, steel_per_t: 480, currency: K}
      atsagortsyan: {concrete: 110 kg/cm2, steel: 2500 kg/cm2}
