"""The moves of a derivation, as data."""

Step = object
