"""Short ways to ask for a member's failure load."""

from builders import AUSTRIA, design, layer, section

import zelbet


def entry(member, method, code=AUSTRIA, trace=False):
    """The member's JSON result."""
    return zelbet.capacity(design(member), method, code).to_dict(trace)["results"][0]


def values(member, method, code=AUSTRIA):
    return entry(member, method, code)["values"]


def continuous(spans=(5, 5, 5), **changes):
    """A weightless beam under 10 kg/cm of live load, with ample top steel in its spans."""
    usual = {
        "name": "B1",
        "type": "beam",
        "concrete": {"cement": "470 kg/m3", "strength": "250 kg/cm2", "peak_stress": "150 kg/cm2"},
        "steel": {"elastic_limit": "2400 kg/cm2"},
        "section": section(30, 50),
        "bars": [layer(6, 46), layer(12, 4)],
        "support_bars": [layer(6, 4), layer(12, 46)],
        "stirrups": {"legs": 4, "diameter": "10 mm", "spacing": "10 cm"},
        "spans": [f"{each} m" for each in spans],
        "loads": {"live": "10 kg/cm", "own_weight": False},
    }
    return {key: value for key, value in (usual | changes).items() if value is not None}
