"""The statics of one load case as an engineer writes them, in kg and m.

The solver finds the case and the place. These modules then work the forces out afresh, line by
line, and write a line only when a force needs it. Signs are those of `mechanics.statics`.
"""
