"""When and where two imagers see the same dark patch of the emission layer."""
