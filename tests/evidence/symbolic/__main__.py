"""`python -m evidence.symbolic PROPERTY [TWIN]` runs CrossHair on a property, or on a twin of it.

The exit code is CrossHair's, which is 0 also when nothing was confirmed: read what it prints.
"""

import sys

from crosshair.main import main

from evidence.symbolic.catalogue import TWINS

# Far beyond need, since a time-out is a failure and the machine may be busy.
SECONDS = "3600"

name, *twin = sys.argv[1:]
if twin:
    TWINS[name][int(twin[0])].plant()
limits = ["--per_condition_timeout", SECONDS, "--per_path_timeout", SECONDS]
main(["check", f"evidence.symbolic.{name}", "--analysis_kind", "asserts", "--report_all", *limits])
