"""The window's side of the workspace database."""
