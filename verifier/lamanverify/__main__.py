"""`python -m lamanverify` is the `verify` command."""

from lamanverify.command import main

raise SystemExit(main())
