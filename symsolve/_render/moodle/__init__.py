"""Variants as a Moodle question bank."""
