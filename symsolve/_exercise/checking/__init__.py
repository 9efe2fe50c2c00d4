"""The blocks against one another: names, dimensions and angles."""
