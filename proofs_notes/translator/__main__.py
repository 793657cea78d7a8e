"""Print the Gallina of a folder of modules: python -m translator FOLDER > Kernel.v"""

import sys
from pathlib import Path

from .modules import Package

print(Package(Path(sys.argv[1])).gallina, end="")
