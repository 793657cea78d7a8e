"""Print the Gallina of a function and all that it uses.

python -m translator.wider FOLDER MODULE FUNCTION > Builder.v
"""

import sys
from pathlib import Path

from .modules import Program

folder, module, function = sys.argv[1:]
print(Program(Path(folder)).translate(module, function), end="")
