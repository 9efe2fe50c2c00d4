"""Figures: pure functions from a small frozen spec to a `Scene`."""
