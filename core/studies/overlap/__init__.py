"""When and where two imagers see the same dark patch of the emission layer."""

from core.base.text import msg
from core.scenario.model import SHARED_SECTIONS
from core.studies import JOINT_IMAGING, Study


class Declaration(Study):
    title, group = msg("Imager overlaps"), JOINT_IMAGING
    intro = msg("Press Run to find when and where two imagers see the same dark patch of aurora.")
    uses = SHARED_SECTIONS
    most_satellites, always_aims = 2, True
    has_events = True
