"""Each channel's frame: chosen from its series by time, and paired with the source's."""

from core.base.arrays import Instants
from core.base.errors import blamed_on
from core.base.progress import Progress
from core.earth.time import tt_of, utc_from_tt
from core.formats.images.series import Frame, Series
from core.scenario.views.frames import begun_tt_s, chosen_frame, started_series
from core.studies.conjugation.roles import about
from core.studies.conjugation.settings import Settings


def all_series(settings: Settings, progress: Progress) -> dict[str, Series]:
    found = {}
    for (role, channel), share in zip(settings.channels.items(), progress.shares(3), strict=False):
        if channel.file:
            with blamed_on("conjugation", role):
                found[role] = started_series(channel, settings.time, share)
    return found


def frame_times(series: dict[str, Series]) -> dict[str, Instants]:
    """For a result's arrays: the times of the first channel that has a choice of frames."""
    leader = next((each for each in series.values() if each.has_choice), None)
    return {"frame_times": utc_from_tt(leader.tt_s)} if leader else {}


def frames_of(settings: Settings, series: dict[str, Series], notes: list[str]) -> dict[str, Frame]:
    frames: dict[str, Frame] = {}
    # Single images come first: they have no choice, so the series must follow them.
    for role in sorted(series, key=lambda role: series[role].has_choice):
        channel, own, said = settings.channels[role], series[role], list[str]()
        taken = {key: each.header.time for key, each in frames.items()}
        follows_source = "source" in series and series["source"].has_choice
        asked = (
            (taken.get("source") if follows_source else None)
            or settings.time
            or next(filter(None, taken.values()), None)
        )
        asked_tt_s = tt_of(asked) if asked else begun_tt_s(series.values())
        with blamed_on("conjugation", role):
            frames[role] = chosen_frame(channel, own, asked_tt_s, said)
        notes += [about(role, each) for each in said]
    return {role: frames[role] for role in series}
