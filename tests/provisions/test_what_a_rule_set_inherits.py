"""Figures of the shared method that show only under a user's rule set."""

import pytest
import yaml
from batches import assert_each, figure, several
from builders import EXAMPLES, layer, slab

LOADS = {"dead": "1 t/m", "own_weight": False}
BOTH_FACES = [layer(8, 17), layer(8, 3)]
SQUARE = slab(bars=BOTH_FACES, cross_bars=BOTH_FACES, span="3 m", cross_span="3 m", loads=LOADS)


@pytest.fixture
def mine(tmp_path):
    def write(**quantities):
        path, parent = tmp_path / "mine.yaml", str(EXAMPLES / "betonverein-1904.yaml")
        path.write_text(yaml.safe_dump({"id": "mine", "extends": parent, "quantities": quantities}))
        return path

    return write


def test_a_two_way_rule_with_no_share_of_its_own_lowers_no_moment(mine):
    pick = several(figure("moment", "span-1"), figure("moment", "cross-span"))
    assert_each(mine(two_way_rule="1"), pick, [(SQUARE, [10 * 300**2 / 8] * 2)])


def test_partial_fixity(mine):
    # Danusso gives no figure for it, so his slab takes that of simple edges.
    one_way = slab(bars=BOTH_FACES, span="3 m", ends="fixed", loads=LOADS)
    cases = [
        (one_way, 10 * 300**2 * (1 / 8 - 0.9 / 12)),
        (SQUARE | {"ends": "fixed", "analysis": "danusso"}, 0.033 * 10 * 300**2),
    ]
    assert_each(mine(span_fixity="0.9"), figure("moment", "span-1"), cases)
