"""Open a DXF or a DWG. Only its own bytes are read: no reference, image or font that it names."""

import tempfile
from pathlib import Path

from ezdxf.document import Drawing
from ezdxf.filemanagement import readfile
from ezdxf.lldxf.const import DXFError

from joistcheck.errors import InputError
from joistcheck.sheets import limits
from joistcheck.sheets.apart import INSTALL


def open_cad(name: str, data: bytes) -> Drawing:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "drawing.dxf")
        if data.startswith(b"AC10"):
            _convert(name, data, path)
        else:
            # Counted in the text, since loading millions of entities takes minutes.
            limits.check_entities(name, data.count(b"\n  0\n") + data.count(b"\n  0\r\n"))
            path.write_bytes(data.removeprefix(b"\xef\xbb\xbf"))
        try:
            return readfile(path)
        except (DXFError, OSError, StopIteration) as error:
            detail = (
                str(error).replace(f"File '{path}'", "it").replace(str(path), name)
                or "it ends too soon"
            )
            raise InputError.at(name, f"the drawing is damaged: {detail[:160]}") from None


def _convert(name: str, data: bytes, target: Path) -> None:
    try:
        from acadsharp import native

        runtime = native.load()
    except (ImportError, OSError, RuntimeError):
        cause = f"no DWG reader is installed ({INSTALL}), or none is made for this machine"
        raise InputError.at(name, f"{cause}; save the drawing as DXF") from None
    source = target.with_suffix(".dwg")
    source.write_bytes(data)
    try:
        runtime.write(runtime.read(source), target)
    except native.NativeError:
        cause = "the DWG is damaged, or is of a version that cannot be read; save it as DXF"
        raise InputError.at(name, cause) from None
