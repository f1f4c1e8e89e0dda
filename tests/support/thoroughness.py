"""With ZELBET_TESTS=full, the slowest tests run on all their cases and not on a sample."""

import os

FULL = os.environ.get("ZELBET_TESTS") == "full"
