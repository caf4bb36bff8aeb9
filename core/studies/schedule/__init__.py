"""An observing schedule: events from any study on one timeline, with their clashes."""
