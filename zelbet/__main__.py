"""python -m zelbet"""

import sys

from .cli import main

sys.exit(main())
