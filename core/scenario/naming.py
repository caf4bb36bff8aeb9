"""The keys by which a study names the mission's satellites, stations and regions."""

LISTS = ("satellites", "stations", "regions")


def list_named_by(key: object) -> str | None:
    """The list that a study's key picks from: `satellites`, `other_satellite`, `region` ..."""
    last = str(key).rpartition("_")[2]
    return next((each for each in LISTS if last in (each, each[:-1])), None)
