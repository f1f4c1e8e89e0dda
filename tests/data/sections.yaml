# The section examples of Thullie (1915) and Bryła, in kg and cm. Bars are [area, depth].
# `exact` is the solution from equilibrium; `misprints` holds printed figures over 3 % off it.
- source: Thullie § 10
  phase: I
  n: 10
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  forces: {moment: 124000}
  exact: {axis: 10.287, compression: 18.046, tension: 17.039, steel: 117.765}
  misprints: {steel: 298}
- source: Thullie § 11
  phase: I
  n: 10
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  - [8.55, 3]
  forces: {moment: 124000}
  exact: {axis: 10.0, compression: 16.523, tension: 16.523, steel: 115.663}
- source: Thullie § 12a
  phase: I
  n: 10
  section: {width: 150, depth: 42, web: 27, flange: 10}
  bars:
  - [28.28, 39]
  forces: {moment: 800000}
  exact: {axis: 15.488, compression: 24.631, tension: 42.164, steel: 373.925}
  misprints: {axis: 16, tension: 40.8, steel: 361}
- source: Thullie § 12b with errata
  phase: I
  n: 10
  section: {width: 160, depth: 40, web: 20, flange: 12}
  bars:
  - [13.57, 37]
  forces: {moment: 250000}
  exact: {axis: 11.89, compression: 9.195, tension: 21.738, steel: 194.176}
- source: Thullie § 13
  phase: Ib
  n: 15
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  forces: {moment: 124000}
  exact: {axis: 8.585, compression: 21.289, tension: 11.322, steel: 313.004}
- source: Thullie § 14
  phase: Ib
  n: 15
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  - [8.55, 3]
  forces: {moment: 124000}
  exact: {axis: 8.125, compression: 18.77, tension: 10.973, steel: 307.524}
- source: Thullie § 15a with errata
  phase: Ib
  n: 15
  section: {width: 150, depth: 42, web: 27, flange: 10}
  bars:
  - [28.28, 39]
  forces: {moment: 800000}
  exact: {axis: 14.48, compression: 24.225, tension: 18.416, steel: 615.32}
  misprints: {axis: 14, tension: 26}
- source: Thullie § 15b
  phase: Ib
  n: 15
  section: {width: 160, depth: 40, web: 20, flange: 12}
  bars:
  - [13.57, 37]
  forces: {moment: 250000}
  exact: {axis: 10.554, compression: 9.657, tension: 10.778, steel: 363.011}
- source: Thullie § 16a
  phase: Ib
  n: 15
  section: {width: 150, depth: 42, web: 27, flange: 10}
  bars:
  - [28.28, 39]
  - [28.28, 3]
  forces: {moment: 800000}
  exact: {axis: 12.711, compression: 19.35, tension: 17.836, steel: 600.335}
  misprints: {axis: 10.8}
- source: Thullie § 16b
  phase: Ib
  n: 15
  section: {width: 160, depth: 40, web: 20, flange: 12}
  bars:
  - [13.57, 37]
  - [13.57, 3]
  forces: {moment: 250000}
  exact: {axis: 9.908, compression: 8.727, tension: 10.602, steel: 357.952}
- source: Thullie § 19
  phase: IIb
  n: 15
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  forces: {moment: 124000}
  exact: {axis: 5.444, compression: 29.998, tension: 0.0, steel: 955.068}
- source: Thullie § 20
  phase: IIb
  n: 15
  section: {width: 100, depth: 20}
  bars:
  - [8.55, 17]
  - [8.55, 3]
  forces: {moment: 124000}
  exact: {axis: 5.043, compression: 27.016, tension: 0.0, steel: 960.86}
- source: Thullie § 21, first
  phase: IIb
  n: 15
  section: {width: 150, depth: 66, web: 30, flange: 20}
  bars:
  - [49.28, 60]
  forces: {moment: 2000000}
  exact: {axis: 19.884, compression: 25.127, tension: 0.0, steel: 760.407}
- source: Thullie § 21, second
  phase: IIb
  n: 15
  section: {width: 150, depth: 42, web: 27, flange: 10}
  bars:
  - [28.28, 39]
  forces: {moment: 800000}
  exact: {axis: 12.453, compression: 25.228, tension: 0.0, steel: 806.676}
  misprints: {steel: 80.5}
- source: Thullie § 23 with errata
  phase: IIb
  n: 15
  section: {width: 150, depth: 42, web: 27, flange: 10}
  bars:
  - [28.28, 39]
  - [28.28, 3]
  forces: {moment: 800000}
  exact: {axis: 10.777, compression: 20.233, tension: 0.0, steel: 794.81}
  misprints: {compression: 18.5, steel: 717}
- source: Thullie § 31
  phase: IIb
  n: 15
  section: {width: 100, depth: 13.8}
  bars:
  - [9.5, 12.3]
  forces: {moment: 85300}
  exact: {axis: 4.665, compression: 34.036, tension: 0.0, steel: 835.634}
- source: Thullie § 33
  phase: IIb
  n: 15
  section: {width: 100, depth: 22}
  bars:
  - [20.9, 20]
  - [10, 2]
  forces: {moment: 367000}
  exact: {axis: 7.73, compression: 42.014, tension: 0.0, steel: 1000.429}
- source: Thullie § 38, first
  phase: IIb
  n: 15
  section: {width: 160, depth: 50.5, web: 32, flange: 16}
  bars:
  - [56.55, 43]
  forces: {moment: 2100000}
  exact: {axis: 16.708, compression: 42.016, tension: 0.0, steel: 991.706}
- source: Thullie § 38, first
  phase: Ib
  n: 15
  section: {width: 160, depth: 50.5, web: 32, flange: 16}
  bars:
  - [56.55, 43]
  forces: {moment: 2100000}
  exact: {axis: 18.591, compression: 39.598, tension: 27.185, steel: 779.825}
- source: Thullie § 38, second
  phase: IIb
  n: 15
  section: {width: 160, depth: 55.3, web: 32, flange: 10}
  bars:
  - [49.26, 48]
  forces: {moment: 2100000}
  exact: {axis: 18.132, compression: 39.907, tension: 0.0, steel: 986.04}
  misprints: {compression: 41.3}
- source: Thullie § 38, second
  phase: Ib
  n: 15
  section: {width: 160, depth: 55.3, web: 32, flange: 10}
  bars:
  - [49.26, 48]
  forces: {moment: 2100000}
  exact: {axis: 20.982, compression: 38.383, tension: 25.111, steel: 741.37}
  misprints: {axis: 19}
- source: Thullie § 55, arch
  phase: I
  n: 10
  section: {width: 100, depth: 60}
  bars:
  - [23.09, 54]
  forces: {axial: 41695, axial_at: -1.5}
  exact: {axis: 40.443, compression: 28.327, tension: 13.698, steel: 94.957}
  misprints: {steel: 109.1}
- source: Thullie § 55, column
  phase: I
  n: 15
  section: {width: 48, depth: 50}
  bars:
  - [28.27, 45]
  - [14.14, 5]
  forces: {axial: 60000, axial_at: 21}
  exact: {axis: 72.085, compression: 31.179, tension: 0.0, steel: -175.726}
  misprints: {compression: 38.7}
- source: Thullie § 57
  phase: I
  n: 15
  section: {width: 100, depth: 60, web: 20, flange: 12}
  bars:
  - [6.16, 54]
  - [6.16, 6]
  forces: {axial: 41700, axial_at: 6}
  exact: {axis: 44.381, compression: 32.605, tension: 11.474, steel: 105.997}
  misprints: {axis: 38.5, compression: 17.9, tension: 10}
- source: Thullie § 58, second
  phase: IIb
  n: 15
  section: {width: 100, depth: 60}
  bars:
  - [23.09, 56]
  forces: {axial: 41695, axial_at: -33}
  exact: {axis: 22.557, compression: 67.865, tension: 0.0, steel: 1509.209}
  misprints: {axis: 23.9, compression: 57.1, steel: 1150}
- source: Thullie § 58, third
  phase: IIb
  n: 15
  section: {width: 100, depth: 60}
  bars:
  - [11.78, 56]
  - [11.78, 4]
  forces: {axial: 41695, axial_at: -18}
  exact: {axis: 18.801, compression: 57.154, tension: 0.0, steel: 1696.296}
  misprints: {axis: 21.9, compression: 34.1, steel: 802.4}
- source: Thullie § 59
  phase: IIb
  n: 15
  section: {width: 100, depth: 60, web: 30, flange: 12}
  bars:
  - [11.78, 56]
  - [11.78, 4]
  forces: {axial: 20000, axial_at: -10}
  exact: {axis: 22.508, compression: 23.921, tension: 0.0, steel: 533.91}
  misprints: {axis: 20.2, compression: 14.1, steel: 376}
- source: Thullie § 60, first
  phase: IIb
  n: 15
  section: {width: 150, depth: 42, web: 30, flange: 7}
  bars:
  - [22.62, 38.5]
  - [38.48, 3.5]
  forces: {axial: 30000, axial_at: -19}
  exact: {axis: 15.224, compression: 37.454, tension: 0.0, steel: 858.949}
  misprints: {axis: 14.3, compression: 42.2, steel: 1071}
- source: Thullie § 60, second
  phase: IIb
  n: 15
  section: {width: 150, depth: 42, web: 30, flange: 7}
  bars:
  - [19.63, 38.5]
  - [28.27, 3.5]
  forces: {axial: 30000, axial_at: -19}
  exact: {axis: 14.882, compression: 41.512, tension: 0.0, steel: 988.235}
  misprints: {axis: 14.3, compression: 44.7, steel: 1135}
- source: Thullie § 70
  phase: IIb
  n: 15
  section: {width: 30, depth: 50}
  bars:
  - [14.3, 3]
  forces: {axial: 28000, axial_at: 10}
  exact: {axis: 37.388, compression: 36.934, tension: 0.0, steel: -509.561}
- source: Bryła
  phase: IIb
  n: 15
  section: {width: 100, depth: 60}
  bars:
  - [49.49, 55]
  - [70.7, 5]
  forces: {axial: 65000, axial_at: -30}
  exact: {axis: 24.77, compression: 55.132, tension: 0.0, steel: 1009.246}
