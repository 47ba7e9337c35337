"""A stored report as it is handed out, with what has happened to its check since."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from joistcheck import Report
from joistcheck.report import formats
from joistcheck.report.formats import Format, RenderOptions
from joistcheck.report.formats.markup.view import backdrop
from joistcheck_worker.store import reports
from joistcheck_worker.store.database import Database, Row

_FOR_PEOPLE = ("text", "pdf", "html", "xlsx")


@dataclass(frozen=True)
class Served:
    packed: bytes
    revision: int
    superseded_by: str | None
    withdrawn: str | None
    """Why an earlier edition's pass no longer stands."""
    project: str | None
    """The one that the check is filed under."""

    def report(self) -> Report:
        report = reports.unpack(self.packed)
        return replace(
            report,
            revision=self.revision,
            superseded_by=self.superseded_by,
            shortfalls=[*report.shortfalls, *filter(None, [self.withdrawn])],
        )

    def render(self, name: str, options: RenderOptions) -> tuple[Format, bytes]:
        report = self.report()
        own = report.plan.project
        if name in _FOR_PEOPLE and self.project not in (None, own):
            job = f"{own} (filed under {self.project})" if own else self.project
            report = replace(report, plan=replace(report.plan, project=job))
        body = formats.render(report, name, options)
        return formats.describe(name, report), body

    def sheet(self, documents: Sequence[bytes], index: int) -> str:
        return backdrop(self.report(), documents, index)


def find(db: Database, check: Row, edition: int | None = None) -> Served:
    """The latest edition by default."""
    packed, withdrawn = reports.gzipped_json(db, check["id"], edition or check["edition"]), None
    is_earlier = edition not in (None, check["edition"])
    if is_earlier and check["verdict"] != "pass" and reports.head(packed).verdict == "pass":
        withdrawn = f"Edition {edition} passed by a waiver that has since been revoked."
    return Served(packed, check["revision"], check["superseded_by"], withdrawn, check["project"])
