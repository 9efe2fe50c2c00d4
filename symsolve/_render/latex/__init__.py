"""A laid-out sheet as LaTeX source, and pdflatex to compile it."""
