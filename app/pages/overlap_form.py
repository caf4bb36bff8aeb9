"""The form of a study that repeats the overlap study, and so borrows its settings."""

from PySide6.QtWidgets import QWidget

from app.forms.model_form import ModelForm
from app.forms.sections import section_slot
from app.language import tr
from app.session import Session
from app.widgets.basic import Fold, stack


def with_overlap_settings(session: Session, own: QWidget) -> QWidget:
    both, borrowed = QWidget(), ModelForm(section_slot(session, "overlap"))
    stack(own, Fold(tr("Overlap settings"), borrowed, is_open=False), parent=both, spacing=6)
    return both
