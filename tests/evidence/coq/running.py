"""Running the targets of `make proofs` on other files than the project's."""

import subprocess

from support import ROOT


def make(target, **settings):
    command = ["make", target, *(f"{name}={value}" for name, value in settings.items())]
    return subprocess.run(
        command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True
    )
