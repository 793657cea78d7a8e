"""The Laman test whose answers nobody has to take on trust."""

from lamancert.answers.certificate import Certificate
from lamancert.answers.reports import Henneberg, NotLamanError, Rigidity
from lamancert.api import certify, generate, henneberg, is_laman, rigidity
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
    "generate",
    "henneberg",
    "is_laman",
    "rigidity",
]
