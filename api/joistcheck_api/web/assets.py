"""The page's own files. They hold nothing of any team's, so they need no token."""

from pathlib import Path

from fastapi import APIRouter, HTTPException, Response

from joistcheck.report import palette

router = APIRouter()

_HERE = Path(__file__).parent
_STATIC = {path.name: path for path in (_HERE / "static").iterdir()}
# A wheel has the examples beside this file; a checkout has them at its root.
_EXAMPLES = (_HERE if (_HERE / "examples").is_dir() else _HERE.parents[2]) / "examples"
_OFFERED = ("placement-plan.pdf", "framing-plan.yaml", "warehouse-mistakes.yaml")
# Stated here, because some systems' own tables give scripts a type that browsers refuse.
_MEDIA_TYPES = {
    ".html": "text/html",
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".pdf": "application/pdf",
    ".yaml": "application/yaml",
}
_POLICY = (
    "default-src 'none'",
    "script-src 'self'",
    "style-src 'self'",
    "img-src 'self'",
    "connect-src 'self'",
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types drawing",
)
_HEADERS = {
    "Content-Security-Policy": "; ".join(_POLICY),
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-cache",
}


@router.api_route("/", methods=["GET", "HEAD"])
def page() -> Response:
    return _file(_STATIC["index.html"])


@router.get("/static/palette.css")
def colours() -> Response:
    """The audit report's colours and type, so that the two cannot drift apart."""
    fonts = ", ".join(f'"{name}"' for name in palette.FONTS)
    rules = [
        f":root {{ --ink: {palette.INK}; --muted: {palette.MUTED}; --rule: {palette.RULE}; "
        f"--wash: {palette.WASH}; font-family: {fonts}, sans-serif; }}",
        *(
            f".{status}, [data-shown={status}] {{ --strong: {strong}; "
            f"--tint: {palette.TINT[status]}; }}"
            for status, strong in palette.STRONG.items()
        ),
    ]
    return Response("\n".join(rules), headers=_HEADERS, media_type="text/css")


@router.get("/static/examples/{name}")
def example(name: str) -> Response:
    return _file(_EXAMPLES / name if name in _OFFERED else None)


@router.get("/static/{name}")
def static(name: str) -> Response:
    return _file(_STATIC.get(name))


def _file(path: Path | None) -> Response:
    if path is None:
        raise HTTPException(404, "There is no such file.")
    return Response(path.read_bytes(), headers=_HEADERS, media_type=_MEDIA_TYPES.get(path.suffix))
