"""A direct-stiffness solver that shares nothing with zelbet's statics.

A structure is a chain of elements: a beam, or a frame from its left foot to its right. Places are
distances along the chain. A load pushes towards the chain's right hand, so down or inwards, and a
positive moment stretches that face.
"""

import numpy as np

HELD = {"free": [], "simple": [1], "fixed": [1, 2], "hinged": [0, 1], "clamped": [0, 1, 2]}


class Chain:
    def __init__(self, nodes, inertias, supports):
        runs = np.diff(np.array(nodes, float), axis=0)
        self.lengths = np.hypot(*runs.T)
        self.starts = np.r_[0, np.cumsum(self.lengths)]
        self.turns = [
            np.kron(np.eye(2), [[cos, sin, 0], [-sin, cos, 0], [0, 0, 1]])
            for cos, sin in runs / self.lengths[:, None]
        ]
        # Areas are so great that nothing shortens.
        area = 1e3 * max(inertias)
        self.locals = [_stiffness(*each, area) for each in zip(self.lengths, inertias, strict=True)]
        self.matrix = np.zeros((3 * len(nodes),) * 2)
        for i, (turn, local) in enumerate(zip(self.turns, self.locals, strict=True)):
            self.matrix[3 * i : 3 * i + 6, 3 * i : 3 * i + 6] += turn.T @ local @ turn
        held = {0} | {3 * i + way for i, kind in enumerate(supports) for way in HELD[kind]}
        self.free = [i for i in range(len(self.matrix)) if i not in held]

    def solve(self, loads, element, x):
        """M, Q and N at `x` in one element, and the upward reactions: a row for each load.

        A load is (from, to, whole force).
        """
        parts = [self._part(np.array(loads, float), i) for i in range(len(self.lengths))]
        nodal = [_nodal(*part, length) for part, length in zip(parts, self.lengths, strict=True)]
        forces = np.zeros((len(self.matrix), len(loads)))
        for i, (turn, each) in enumerate(zip(self.turns, nodal, strict=True)):
            forces[3 * i : 3 * i + 6] += turn.T @ each
        moved = np.zeros_like(forces)
        moved[self.free] = np.linalg.solve(
            self.matrix[np.ix_(self.free, self.free)], forces[self.free]
        )
        own = self.turns[element] @ moved[3 * element : 3 * element + 6]
        axial, shear, couple = (self.locals[element] @ own - nodal[element])[:3, :, None]
        start, end, force = (each[:, None] for each in parts[element])
        share = np.clip((x - start) / np.maximum(end - start, 1e-12), 0, 1)
        arm = x - start - share * (end - start) / 2
        moment = shear * x - couple - share * force * arm
        effects = np.stack([moment, shear - share * force, axial + 0 * x], axis=1)
        return effects, (self.matrix @ moved - forces)[1::3].T

    def _part(self, loads, i):
        """What lies on one element. A point on a node goes to the element after it, if any."""
        start, end, force = loads.T
        left, right = self.starts[i : i + 2]
        low, high = np.clip(start, left, right), np.clip(end, left, right)
        inside = (start == low) & ((start < right) | (right == self.starts[-1]))
        share = np.where(end > start, (high - low) / np.maximum(end - start, 1e-12), inside)
        return low - left, high - left, force * share


def _stiffness(length, inertia, area):
    local = np.zeros((6, 6))
    local[np.ix_([0, 3], [0, 3])] = area / length * np.array([[1, -1], [-1, 1]])
    a, b = 6 * length, 2 * length**2
    bending = [[12, a, -12, a], [a, 2 * b, -a, b], [-12, -a, 12, -a], [a, b, -a, 2 * b]]
    local[np.ix_([1, 2, 4, 5], [1, 2, 4, 5])] = inertia / length**3 * np.array(bending)
    return local


def _nodal(start, end, force, length):
    """Consistent loads: Hermite's cubics, which two Gauss points integrate exactly."""
    t = ((start + end) / 2 + np.array([[-1], [1]]) * (end - start) / 12**0.5) / length
    left, right = (1 - t) ** 2 * (1 + 2 * t), t**2 * (3 - 2 * t)
    shapes = [0 * t, left, length * t * (1 - t) ** 2, 0 * t, right, -length * t**2 * (1 - t)]
    return -force * np.mean(shapes, axis=1)
