"""The geomagnetic field, its lines and its coordinates."""
