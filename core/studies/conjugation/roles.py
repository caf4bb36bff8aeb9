"""The channels of a conjugation, and the names of what belongs to each."""

from core.base.text import msg

ROLES = {"source": msg("Source"), "target": msg("Target"), "third": msg("Third channel")}
"""The keys of the channels, and their titles."""


def about(role: str, text: str) -> str:
    return msg("{channel}: {text}", channel=ROLES[role], text=text)


def image_array(role: str, parameter: str) -> str:
    """The name of the array that holds a parameter over a channel's image."""
    return f"{role}_image_{parameter}"
