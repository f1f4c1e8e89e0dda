"""Independent solvers to test against."""

from itertools import pairwise, product

import numpy as np
from shapely import Polygon
from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
from structuralcodes.materials.basic import ElasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import UserDefined
from structuralcodes.sections import BeamSection

MODULUS = 140_000


def tee_corners(width, depth, web, flange):
    right = [(width / 2, 0), (width / 2, flange), (web / 2, flange), (web / 2, depth)]
    return right + [(-x, y) for x, y in reversed(right)]


def structuralcodes_stresses(
    corners, bars, moment, axial, n=15, tension_ratio=0.0, tolerance=1e-12
):
    """The strain plane times the concrete's modulus, at the top and the bottom face.

    `corners` and `bars` (area, depth) run down from the top; the signs are zelbet's.
    """
    outline = Polygon([(x, -y) for x, y in corners])
    centroid, depth = -outline.centroid.y, -outline.bounds[1]
    law = UserDefined([-1, 0, 1], [-MODULUS, 0, tension_ratio * MODULUS])
    shifted = Polygon([(x, centroid - y) for x, y in corners]).buffer(0)
    geometry = SurfaceGeometry(shifted, GenericMaterial(2400, law), concrete=True)
    steel = ElasticMaterial(n * MODULUS, 7850)
    # Halves on either side of the axis keep a fully cracked section stiff sideways.
    for (area, level), side in product(bars, (-1, 1)):
        diameter = (2 * area / np.pi) ** 0.5
        geometry = add_reinforcement(geometry, (side, centroid - level), diameter, steel)
    calculator = BeamSection(geometry).section_calculator
    found = calculator.calculate_strain_profile(-axial, -moment, 0, max_iter=100, tol=tolerance)
    return [-MODULUS * (found.eps_a + found.chi_y * z) for z in (centroid, centroid - depth)]


def frame_moments(span, height, beam_inertia, column_inertia, fixed, on_beam=(), on_column=()):
    """Foot, corner, corner and foot moments (inner face in tension) by the stiffness method.

    Loads are (distance, force): down on the beam from its left, or inwards up the left column.
    """
    column = sorted({0, height, *(at for at, _ in on_column)})
    beam = sorted({span, *(at for at, _ in on_beam)} - {0})
    nodes = [(0, y) for y in column] + [(x, height) for x in beam] + [(span, 0)]
    size = 3 * len(nodes)
    stiffness, loads, members = np.zeros((size, size)), np.zeros(size), []
    for i, (start, end) in enumerate(pairwise(nodes)):
        inertia = beam_inertia if start[1] == end[1] else column_inertia
        local, turn = _member(np.subtract(end, start), inertia)
        stiffness[3 * i : 3 * i + 6, 3 * i : 3 * i + 6] += turn.T @ local @ turn
        members.append(local @ turn)
    for at, force in on_beam:
        loads[3 * nodes.index((at, height)) + 1] -= force
    for at, force in on_column:
        loads[3 * nodes.index((0, at))] += force
    held = [start + i for start in (0, size - 3) for i in range(3 if fixed else 2)]
    free = [i for i in range(size) if i not in held]
    moved = np.zeros(size)
    moved[free] = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    ends = [each @ moved[3 * i : 3 * i + 6] for i, each in enumerate(members)]
    return -ends[0][2], ends[len(column) - 2][5], -ends[-1][2], ends[-1][5]


def _member(run, inertia):
    length = np.hypot(*run)
    cos, sin = run / length
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = 1e4 * inertia / length * np.array([[1, -1], [-1, 1]])
    a, b = 6 * length, 2 * length**2
    bending = [[12, a, -12, a], [a, 2 * b, -a, b], [-12, -a, 12, -a], [a, b, -a, 2 * b]]
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = inertia / length**3 * np.array(bending)
    return local, np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
