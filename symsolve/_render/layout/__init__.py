"""What both PDF engines must agree on: line breaks, column widths, what stays with what."""
