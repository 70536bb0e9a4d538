"""REAS's tables of text, which have no delimiter."""

from ingest.opening.sheets import Sheet, Value


def is_reas(content: bytes) -> bool:
    return content.lstrip(b"\xef\xbb\xbf \r\n").startswith(b"REASv")


def reas_sheet(file: str, content: bytes) -> Sheet:
    """The columns are set apart by spaces, and the years have no label before them."""
    title, *lines = content.decode("utf-8-sig", "replace").strip().splitlines()
    rows: list[list[Value]] = [[" ".join(title.split())]]
    for line in lines:
        rows.append([*line.split()])
    if len(rows) > 1:
        rows[1].insert(0, "")
    return Sheet(file, None, rows)
