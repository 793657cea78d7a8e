"""The `verify` command without `--strict`, and the plumbing that `lamancert` shares with it."""

import lamanverify.build  # noqa: F401 (it chooses the build, which must come first)
