"""Elastic statics of beams and frames, for many members at once.

Sagging moments, compression, upward reactions, and downward loads and deflections are positive.
An array's last axes are (loads, positions, members). A position is one place of a vehicle, so
without a vehicle there is one.
"""
