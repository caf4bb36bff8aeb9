"""From a scenario's `magnetic` section to the field model."""

from core.base.errors import InputError
from core.formats.drivers import read_drivers
from core.magnetic.model import FieldModel
from core.magnetic.settings import Magnetic


def field_model(magnetic: Magnetic) -> FieldModel:
    """The field and the oval's activity, with the table of drivers read if there is one."""
    try:
        drivers = read_drivers(magnetic.drivers_file) if magnetic.drivers_file else None
    except InputError as error:
        raise error.under("magnetic", "drivers_file") from None
    return FieldModel(magnetic, drivers)
