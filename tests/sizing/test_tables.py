"""Thullie's tables of sizing, regenerated."""

import pytest
from pytest import approx

from zelbet.sizing.theory.balanced import balanced_depth
from zelbet.sizing.theory.loaded_section import LoadedSection
from zelbet.sizing.theory.web import uncracked_web

# σe, σb, x/h, h/√(M/b), F/(b h), F/√(M b), F in per cent. The middle class is headed 550 kg of
# cement, a misprint for 350.
TABLE_XVIII = """
 800 33.0  0.3822 0.4263 0.007882 0.003360 0.788
 806 33.4  0.3833 0.4232 0.007941 0.003361 0.794
 818 34.2  0.3854 0.4173 0.008056 0.003361 0.806
 830 35.0  0.3874 0.4116 0.008166 0.003361 0.817
 842 35.8  0.3894 0.4060 0.008278 0.003361 0.828
 854 36.6  0.3913 0.4007 0.008385 0.003360 0.839
 866 37.4  0.3931 0.3957 0.008487 0.003358 0.849
1000 42.0  0.3865 0.3761 0.008117 0.003052 0.812
 800 29.0  0.3533 0.4710 0.006383 0.003006 0.638
 806 29.4  0.3536 0.4670 0.006448 0.003011 0.645
 818 30.2  0.3564 0.4592 0.006579 0.003021 0.658
 830 31.0  0.3591 0.4518 0.006707 0.003031 0.671
 842 31.8  0.3617 0.4447 0.006832 0.003038 0.683
 854 32.6  0.3641 0.4379 0.006949 0.003044 0.695
 866 33.4  0.3665 0.4314 0.007068 0.003049 0.707
1000 37.0  0.3569 0.4146 0.006603 0.002738 0.660
 800 25.0  0.3191 0.5297 0.004985 0.002640 0.499
 806 25.4  0.3209 0.5242 0.005055 0.002650 0.506
 818 26.2  0.3245 0.5136 0.005196 0.002659 0.520
 830 27.0  0.3280 0.5036 0.005336 0.002687 0.534
 842 27.8  0.3312 0.4941 0.005467 0.002704 0.547
 854 28.6  0.3344 0.4851 0.005600 0.002717 0.560
 866 29.4  0.3374 0.4766 0.005727 0.002730 0.573
1000 32.0  0.3243 0.4648 0.005189 0.002412 0.519
"""
MISPRINTS_XVIII = {
    (800, 29.0, 0.3533): 0.3522,  # 435 / 1235
    (818, 26.2, 0.002659): 0.002669,  # his own 0.5136 · 0.005196
}
# e/h, then h/√(M/b), 10 e/√(M/b) and 100 F/(b h) for each of 42, 37 and 32 kg/cm².
# No figure is out by a whole unit of its last digit.
TABLE_XXVI = """
0.08    0.588 0.470 0.301  0.629 0.503 0.263  0.681 0.545 0.224
0.10    0.536 0.536 0.366  0.574 0.574 0.318  0.623 0.623 0.271
0.12    0.499 0.599 0.426  0.536 0.643 0.369  0.582 0.698 0.313
0.14    0.471 0.660 0.482  0.506 0.709 0.416  0.551 0.772 0.351
0.16    0.450 0.720 0.533  0.484 0.775 0.459  0.528 0.845 0.386
0.18    0.433 0.780 0.580  0.467 0.841 0.498  0.511 0.919 0.416
0.20    0.420 0.839 0.623  0.454 0.907 0.533  0.497 0.993 0.443
0.22    0.409 0.900 0.661  0.442 0.974 0.563  0.486 1.070 0.465
0.24    0.400 0.961 0.695  0.434 1.042 0.589  0.478 1.148 0.484
0.26    0.393 1.023 0.725  0.427 1.111 0.612  0.472 1.228 0.498
0.28    0.388 1.086 0.750  0.422 1.183 0.630  0.468 1.311 0.509
0.30    0.384 1.151 0.771  0.419 1.256 0.643  0.466 1.398 0.516
0.32    0.380 1.217 0.788  0.416 1.332 0.653  0.465 1.488 0.519
0.34    0.378 1.286 0.800  0.415 1.411 0.659
0.36    0.377 1.356 0.808
0.3865  0.376 1.454 0.812
"""


def parsed(table):
    return [[float(cell) for cell in line.split()] for line in table.strip().splitlines()]


def loaded_section(
    concrete, steel=1000, *, moment=1.0, width=1.0, web=1.0, flange=0.0, h=1.0, depth=1.1
):
    return LoadedSection(moment, 0, width, web, flange, depth, 0, 15, concrete, steel, h, h, 0)


def balanced_tee(concrete, web, flange, h):
    """The moment and the steel of a T of width 1, with n = 15 and the steel at 1000 kg/cm²."""
    x = 15 * concrete / (1000 + 15 * concrete) * h
    whole, overhangs = x / 2, (1 - web) * max(x - flange, 0) ** 2 / (2 * x)
    moment = whole * (h - x / 3) - overhangs * (h - flange - (x - flange) / 3)
    return concrete * moment, concrete * (whole - overhangs) / 1000


@pytest.mark.parametrize("row", parsed(TABLE_XVIII), ids=lambda row: f"{row[1]}/{row[0]}")
def test_table_xviii(row):
    steel, concrete, *printed = row
    work = balanced_depth(loaded_section(concrete, steel))
    ratio = work["F_0"] / work["h"]
    found = work["xi"], work["h"], ratio, work["F_0"]
    assert 100 * ratio == approx(printed[-1], abs=1e-3)
    for value, figure in zip(found, printed[:-1], strict=True):
        right = MISPRINTS_XVIII.get((steel, concrete, figure), figure)
        assert value == approx(right, rel=1e-3)
        assert right == figure or value != approx(figure, rel=1e-3)


@pytest.mark.parametrize("row", parsed(TABLE_XXVI), ids=lambda row: str(row[0]))
def test_table_xxvi(row):
    """The table leaves out the compression of the web, so the web has no width here."""
    share, *printed = row
    for concrete, start in zip((42, 37, 32), range(0, len(printed), 3), strict=False):
        moment, _ = balanced_tee(concrete, web=0.0, flange=share, h=1.0)
        work = balanced_depth(loaded_section(concrete, moment=moment, web=0.0, flange=share))
        coefficient = work["h"] / moment**0.5
        found = coefficient, 10 * coefficient * share, 100 * work["F_0"] / work["h"]
        assert found == approx(printed[start : start + 3], abs=1e-3)


@pytest.mark.parametrize(
    ("flange", "web"), [(0.30, 0.223), (0.25, 0.211), (0.20, 0.190), (0.16, 0.165), (0.13, 0.144)]
)
def test_table_xxv(flange, web):
    """The narrowest web of a balanced T whose tension keeps 25 kg/cm², for a = 0.08 d.

    The table goes with Haberkalt's charts, so it holds the stress to a slide rule's 2 %.
    """
    moment, area = balanced_tee(42, web, flange, h=0.92)
    loaded = loaded_section(42, moment=float(moment), web=web, flange=flange, h=0.92, depth=1.0)
    narrow, wide = (uncracked_web(loaded, float(area), 0.4, limit) for limit in (25.5, 24.5))
    assert narrow < web < wide
