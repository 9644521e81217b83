import struct
import zipfile
import zlib

import pytest

from greekglyph.system.zips import Unpacker


def unpacked_names(folder, stored, extra=b""):
    """Of a zip that has these bytes as a name, and no flag to say what they are."""
    member = zipfile.ZipInfo("x" * len(stored))
    member.extra = extra
    with zipfile.ZipFile(path := folder / "a.zip", "w") as archive:
        archive.writestr(member, "")
    path.write_bytes(path.read_bytes().replace(b"x" * len(stored), stored))
    return [file.name for file in Unpacker(folder).unzip(path).iterdir()]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ἰλιὰς 1.xml", "utf-8"),
        ("Οδύσσεια_p1.xml", "cp737"),
        ("ΙΛΙΑΣ σελίδα.xml", "cp1253"),
        ("σελίδα-1.xml", "cp1253"),
        ("Müller, Brontë.xml", "cp437"),
    ],
)
def test_a_name_without_the_utf8_flag_is_read_as_it_was_meant(name, encoding, tmp_path):
    assert unpacked_names(tmp_path, name.encode(encoding)) == [name]


def test_the_unicode_name_in_an_extra_field_counts(tmp_path):
    stored, name = b"_____ 1.xml", "Ἰλιὰς 1.xml"
    field = struct.pack("<BL", 1, zlib.crc32(stored)) + name.encode()
    extra = struct.pack("<HH", 0x7075, len(field)) + field
    assert unpacked_names(tmp_path, stored, extra) == [name]


@pytest.mark.filterwarnings("ignore:Duplicate name")
def test_a_member_that_is_left_out_is_named(tmp_path, caplog):
    link = zipfile.ZipInfo("link.xml")
    link.external_attr = 0o120777 << 16
    with zipfile.ZipFile(path := tmp_path / "a.zip", "w") as archive:
        for member in ("twice.xml", "twice.xml", link):
            archive.writestr(member, "")
    assert [file.name for file in Unpacker(tmp_path).unzip(path).iterdir()] == ["twice.xml"]
    assert "twice.xml" in caplog.text and "link.xml" in caplog.text
