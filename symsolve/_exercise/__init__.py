"""Reading: YAML files become a typed, checked model."""
