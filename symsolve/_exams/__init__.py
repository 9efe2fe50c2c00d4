"""Exam variants: draws, rosters, answer keys."""
