"""What the studies share in telling an operator of one event."""
