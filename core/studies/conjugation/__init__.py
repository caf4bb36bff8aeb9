"""Two images of one aurora, compared along the field lines."""
