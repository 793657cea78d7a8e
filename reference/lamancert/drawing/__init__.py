"""Pictures: what to show (`scene`), where (`panels`), and in which file format (`figure`)."""
