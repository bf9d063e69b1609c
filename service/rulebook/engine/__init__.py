"""Compiles and runs the declarative rules. It knows nothing of couplings."""
