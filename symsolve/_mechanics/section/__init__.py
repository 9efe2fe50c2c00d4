"""Cross-sections: their properties, the stresses over them, and the strength of the beam."""
