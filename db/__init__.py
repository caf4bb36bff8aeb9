"""The workspace database. Private: only the stored format is kept stable."""
