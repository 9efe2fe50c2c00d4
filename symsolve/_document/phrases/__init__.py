"""Generated prose in French and English, one module for each subject."""
