"""The part of the trusted path that is loaded only for supports, coordinates and anchors."""
