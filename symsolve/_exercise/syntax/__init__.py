"""The small languages inside values: units and expressions."""
