"""The overlap study, repeated over start dates and orbit elements."""
