import hashlib

import pytest

from generator.errors import InputError
from generator.readers.machinery import limits
from generator.readers.machinery.files import Files, decode_text

TEXT = "風速(m/s),髙さ①\n1,2\n"


def names(files, path):
    return [document.name for document in files.documents(path)]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_encodings_are_recognised(encoding):
    assert decode_text(TEXT.encode(encoding), "a.csv") == TEXT


def test_euc_jp_does_not_pass_for_cp932():
    data = "気温,1".encode("euc-jp")
    with pytest.raises(InputError, match=r"EUC-JP or cp932\. Save it as UTF-8"):
        decode_text(data, "a.csv")
    assert decode_text(data, "a.csv", "euc-jp") == "気温,1"


def test_a_broken_byte_is_located():
    with pytest.raises(InputError, match=r"a\.csv:3: is not utf-8 or cp932"):
        decode_text(TEXT.encode() + b"\x81\n", "a.csv")


def test_hashes_are_by_relative_path_and_for_files_on_disk(tmp_path, write, zipped):
    files = Files(tmp_path / "project")
    data = zipped({"a.csv": "1", "b.csv": "2"})
    assert names(files, write(data, "data/w.zip")) == ["../data/w.zip/a.csv", "../data/w.zip/b.csv"]
    assert files.hashes == {"../data/w.zip": hashlib.sha256(data).hexdigest()}


def test_a_folder_is_read_in_order_without_its_litter(files, write, tmp_path, warned):
    for name in ["b.CSV", "a/c.tsv", ".DS_Store", "~$b.xlsx", "__MACOSX/b.csv", "map.pdf", "README.txt"]:
        write("1", f"w/{name}")
    (tmp_path / "w/a/loop").symlink_to(tmp_path / "w")
    assert names(files, tmp_path / "w") == ["w/a/c.tsv", "w/b.CSV"]
    assert "w: passed over 2 files" in warned()


def test_zip_members_may_be_nested_and_named_in_cp932(files, write, zipped):
    data = zipped({"XXXX/YY.csv": "1", "inner.zip": zipped({"b.csv": "2"})})
    path = write(data.replace(b"XXXX/YY", "東京/表".encode("cp932")), "w.zip")
    assert names(files, path) == ["w.zip/inner.zip/b.csv", "w.zip/東京/表.csv"]


def test_a_missing_file_gets_a_suggestion(files, write, tmp_path):
    write("1", "wind.csv")
    with pytest.raises(InputError, match=r"^wnid\.csv: no such file\. Did you mean wind\.csv"):
        files.read_bytes(tmp_path / "wnid.csv")


def test_a_cut_zip_and_an_empty_one_are_refused(files, write, zipped):
    with pytest.raises(InputError, match="cannot be unpacked"):
        names(files, write(zipped({"a.csv": "1"})[:-30], "w.zip"))
    with pytest.raises(InputError, match="holds no data file"):
        names(files, write(zipped({}), "w.zip"))


@pytest.mark.parametrize(
    ("limit", "value", "message"),
    [
        ("MAX_FILE_BYTES", 2000, "for one file"),
        ("MAX_UNPACKED_BYTES", 9000, "unpacked"),
        ("MAX_MEMBERS", 2, "2 files"),
        ("MAX_ZIP_DEPTH", 1, "inside one another"),
    ],
)
def test_limits_count_across_nested_zips(files, write, zipped, monkeypatch, limit, value, message):
    monkeypatch.setattr(limits, limit, value)
    path = write(zipped({"a.csv": "0" * 5000, "b.zip": zipped({"c.csv": "0" * 5000})}), "w.zip")
    with pytest.raises(InputError, match=f"over the limit of .*{message}"):
        names(files, path)
