"""Check a Laman certificate against its graph, with the standard library alone."""

from typing import TYPE_CHECKING

from lamanverify.strict.errors import InputError
from lamanverify.strict.verdict import Verdict
from lamanverify.version import __version__

__all__ = ["InputError", "Verdict", "__version__", "verify"]

if TYPE_CHECKING:
    from lamanverify.api import verify
else:

    def __getattr__(name: str) -> object:
        """Load `verify` on first use: it brings readers that `verify --strict` must not load."""
        if name != "verify":
            raise AttributeError(f"module 'lamanverify' has no attribute {name!r}")
        from lamanverify.api import verify

        return verify
