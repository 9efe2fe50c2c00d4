"""A laid-out sheet as Typst source, and the embedded compiler."""
