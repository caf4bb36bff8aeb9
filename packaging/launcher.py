"""The script that the bundle starts."""

from app.cli import main

main()
