from tests.released.surface import FOLDER, surface


def test_every_released_name_is_still_there():
    released = {
        line for path in FOLDER.glob("*.txt") for line in path.read_text("utf-8").splitlines()
    }
    assert "column overlap events peak_time" in released
    assert not released - set(surface())
