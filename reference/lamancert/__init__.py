"""The Laman test whose answers nobody has to take on trust."""

from typing import TYPE_CHECKING

from lamancert.errors import SelfCheckError
from lamanverify import InputError, __version__

__all__ = [
    "Certificate",
    "Henneberg",
    "InputError",
    "NotLamanError",
    "Rigidity",
    "SelfCheckError",
    "__version__",
    "certify",
    "draw",
    "generate",
    "henneberg",
    "is_laman",
    "read",
    "rigidity",
]

if TYPE_CHECKING:
    from lamancert.answers.certificate import Certificate
    from lamancert.answers.henneberg import Henneberg, NotLamanError
    from lamancert.answers.rigidity import Rigidity
    from lamancert.api import certify, draw, generate, henneberg, is_laman, read, rigidity
else:
    _HOMES = {
        "Certificate": "answers.certificate",
        "Henneberg": "answers.henneberg",
        "NotLamanError": "answers.henneberg",
        "Rigidity": "answers.rigidity",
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
