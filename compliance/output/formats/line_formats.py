"""The formats of a product line's results, by name."""

from collections.abc import Iterable, Iterator
from typing import BinaryIO

from compliance.output.formats import by_name, json_format, line_tables, markdown
from compliance.results.rating import Certification
from compliance.units.display import System

NAMES = (*by_name.NAMES, "csv", "xlsx")
_BLOCK = 1 << 18


def system_of(found: Certification, units: System | None) -> System:
    return units or (found.entries[0].result.units if found.entries else "si")


def designs_json(json_lines: BinaryIO) -> Iterator[bytes]:
    """Several at a time, with commas between them."""
    json_lines.seek(0)
    while lines := json_lines.read(_BLOCK) + json_lines.readline():
        yield lines[:-1].replace(b"\n", b",\n")


def as_json(found: Certification, json_lines: BinaryIO) -> Iterable[bytes]:
    rated = [json_format.rating_json(e, each) for e in found.entries for each in e.ratings]
    designs = designs_json(json_lines)
    extra = {"sheets": [each._asdict() for each in found.sheets], "ratings": rated}
    return json_format.stream(found.report, designs, {k: v for k, v in extra.items() if v})


def render(
    found: Certification, name: str, json_lines: BinaryIO, units: System | None, quiet: bool = False
) -> str | Iterable[bytes]:
    system = system_of(found, units)
    if name == "json":
        return as_json(found, json_lines)
    if name == "text":
        return line_tables.as_text(found, system, quiet)
    if name in ("csv", "xlsx"):
        return [(line_tables.as_csv if name == "csv" else line_tables.as_xlsx)(found, system)]
    text = by_name.render(found.report, name, units)
    text += markdown.sheets(found.sheets) if name == "markdown" else ""
    return text if name in by_name.FOR_PEOPLE else [text.encode(errors="backslashreplace")]
