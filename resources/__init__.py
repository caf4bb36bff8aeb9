"""Data that ships with the program. README.md in this folder credits each file."""

from pathlib import Path

ROOT = Path(__file__).parent
