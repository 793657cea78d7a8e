"""The kernel: integers in, a fault or None out. `entry.check` is the one way in."""
