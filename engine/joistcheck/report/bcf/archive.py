"""The BCF 2.1 archive, streamed a topic at a time."""

import uuid
import zipfile
from collections import Counter
from datetime import UTC, datetime
from pathlib import PurePath
from typing import BinaryIO

from bcf.v2 import model as bcf
from bcf.xml_parser import XmlParserSerializer
from xsdata.models.datatype import XmlDateTime

from joistcheck.report.bcf.topics import Topic, standing_of, topics_of
from joistcheck.report.bcf.viewpoint import viewpoint_of
from joistcheck.report.model import Report
from joistcheck.terminal import printable

_VIEWPOINT = "viewpoint.bcfv"
_RED, _AMBER = "D7191C", "F0A202"


def write_archive(report: Report, out: BinaryIO) -> None:
    xml = XmlParserSerializer().serialize
    project = uuid.uuid5(uuid.NAMESPACE_URL, f"joistcheck:{report.plan.project!a}")
    now = XmlDateTime.from_datetime(datetime.now(UTC).replace(microsecond=0))
    standing = standing_of(report)
    seen: Counter[tuple[str, ...]] = Counter()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("bcf.version", xml(bcf.Version(version_id="2.1", detailed_version="2.1")))
        for index, topic in enumerate(topics_of(report)):
            seen[topic.key] += 1
            guid = uuid.uuid5(project, ascii((topic.key, seen[topic.key])))
            topic.lines.extend(standing)
            markup = _markup(report, topic, str(guid), index, now)
            colour = _RED if topic.violation else _AMBER
            view = viewpoint_of(topic.members, str(uuid.uuid5(guid, "view")), colour)
            if view.components or view.perspective_camera:
                markup.viewpoints.append(bcf.ViewPoint(guid=view.guid, viewpoint=_VIEWPOINT))
                archive.writestr(f"{guid}/{_VIEWPOINT}", xml(view))
            archive.writestr(f"{guid}/markup.bcf", xml(markup))


def _markup(report: Report, topic: Topic, guid: str, index: int, now: XmlDateTime) -> bcf.Markup:
    return bcf.Markup(
        header=bcf.Header(
            file=[bcf.HeaderFile(filename=printable(PurePath(report.plan.file).name))]
        ),
        topic=bcf.Topic(
            guid=guid,
            topic_type="Error" if topic.violation else "Warning",
            topic_status="Closed" if topic.closed else "Open",
            title=printable(topic.title),
            index=index,
            labels=[topic.label] if topic.label else [],
            creation_date=now,
            creation_author=f"joistcheck {report.version}",
            description="\n".join(map(printable, topic.lines)),
        ),
    )
