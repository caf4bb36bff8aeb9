"""The manual in the window: its Markdown pages, the search through them, and the viewer."""
