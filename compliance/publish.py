"""A checked design as an audit, in HTML or PDF."""

from collections.abc import Sequence
from typing import NamedTuple

from compliance.design.model import Design
from compliance.engine.describe import describe
from compliance.output import pages, pdf
from compliance.output.pages import Paper
from compliance.output.record import Record
from compliance.result import Result
from compliance.rulebook.book import Rulebook
from compliance.units.display import System


class Publication(NamedTuple):
    page: str
    record: Record

    def html(self) -> bytes:
        return pages.self_contained(self.page).encode()

    def pdf(self) -> bytes:
        return pdf.render(self.page, self.record)


def audit(
    design: Design,
    result: Result,
    book: Rulebook,
    units: System | None = None,
    paper: Paper | None = None,
    rules: Sequence[str] = (),
) -> Publication:
    """`rules` is not empty where the governing rules were named in place of the file's own."""
    detail = describe(design, result, book)
    record = pages.audit_record(detail, units or design.units, design.rules if rules else ())
    return Publication(pages.audit_page(detail, record, paper), record)
