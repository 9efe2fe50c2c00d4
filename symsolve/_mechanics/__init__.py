"""Straight beams: statics, cohesion, sections, stresses, displacements."""
