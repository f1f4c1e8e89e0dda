"""python -m zelbet"""

from .cli import main

main()
