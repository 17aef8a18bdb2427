import pytest

from compliance import InvalidInput
from compliance.output.files import distinct_stems, write_atomically


def test_an_interrupted_write_loses_nothing(tmp_path):
    def chunks():
        yield b"half"
        raise KeyboardInterrupt

    (path := tmp_path / "result.json").write_bytes(b"before")
    with pytest.raises(KeyboardInterrupt):
        write_atomically(path, chunks())
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"before"]


def test_a_path_that_cannot_be_written_is_a_clear_error(tmp_path):
    (tmp_path / "file").touch()
    with pytest.raises(InvalidInput, match="cannot be written"):
        write_atomically(tmp_path / "file" / "audit.pdf", b"")


def test_users_text_cannot_steer_a_file_name():
    names = ["../../x", "X", "con", "Silo é/1", "", "サイロ"]
    assert distinct_stems(names) == ["x", "X-2", "con-design", "Silo-e-1", "design", "design-2"]
