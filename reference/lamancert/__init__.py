"""The Laman test whose answers nobody has to take on trust."""

from typing import TYPE_CHECKING

from lamancert.errors import SelfCheckError
from lamanverify import InputError, __version__

__all__ = [
    "Certificate",
    "Frame",
    "GlobalRigidity",
    "Henneberg",
    "InputError",
    "Location",
    "NotLamanError",
    "Rigidity",
    "SelfCheckError",
    "Stress",
    "SupportedRigidity",
    "SupportedStress",
    "__version__",
    "certify",
    "draw",
    "frame",
    "generate",
    "global_rigidity",
    "henneberg",
    "is_globally_rigid",
    "is_laman",
    "is_redundantly_rigid",
    "is_rigid",
    "locate",
    "read",
    "rigidity",
    "stress",
]

if TYPE_CHECKING:
    from lamancert.answers.certificate import Certificate
    from lamancert.answers.frame import Frame
    from lamancert.answers.global_rigidity import GlobalRigidity
    from lamancert.answers.henneberg import Henneberg, NotLamanError
    from lamancert.answers.locate import Location
    from lamancert.answers.rigidity import Rigidity
    from lamancert.answers.stress import Stress
    from lamancert.answers.supported import SupportedRigidity, SupportedStress
    from lamancert.api import (
        certify,
        draw,
        generate,
        global_rigidity,
        henneberg,
        is_globally_rigid,
        is_laman,
        is_redundantly_rigid,
        is_rigid,
        read,
        rigidity,
        stress,
    )
    from lamancert.structure_api import frame, locate
else:
    _HOMES = {
        "Certificate": "answers.certificate",
        "Frame": "answers.frame",
        "GlobalRigidity": "answers.global_rigidity",
        "Henneberg": "answers.henneberg",
        "Location": "answers.locate",
        "NotLamanError": "answers.henneberg",
        "Rigidity": "answers.rigidity",
        "Stress": "answers.stress",
        "SupportedRigidity": "answers.supported",
        "SupportedStress": "answers.supported",
        "frame": "structure_api",
        "locate": "structure_api",
    }

    def __getattr__(name: str) -> object:
        """Load a name on first use, so that a command loads only the algorithms that it runs."""
        if name not in __all__:
            raise AttributeError(f"module 'lamancert' has no attribute {name!r}")
        from importlib import import_module

        globals()[name] = getattr(import_module(f"lamancert.{_HOMES.get(name, 'api')}"), name)
        return globals()[name]

    def __dir__() -> list[str]:
        return sorted({*globals(), *__all__})
