"""Answers the questions of an exercise with the engine and the beam."""
