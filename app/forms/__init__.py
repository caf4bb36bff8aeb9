"""Forms that build themselves from the models of the core."""
