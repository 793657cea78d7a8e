"""Every other way to give a graph: read as its author meant it, or refused with the cause."""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
