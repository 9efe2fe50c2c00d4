"""Drawings of a cross-section, seen from the right: y is up and z points to the left."""
