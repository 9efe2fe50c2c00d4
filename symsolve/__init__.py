"""Worked solutions for strength of materials."""
