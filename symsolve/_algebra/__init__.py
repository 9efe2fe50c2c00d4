"""The derivation engine: plan, eliminate, isolate, verify."""
