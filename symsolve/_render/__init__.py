"""One writer for each output, and the PDF engines."""
