"""The trusted path around the kernel: from two files to integers, and on to a verdict."""
