"""Make the manual's pictures of the terminal and the audit report: `python -m tools.pictures`."""

import io
import shutil
from pathlib import Path

import pypdfium2  # type: ignore[import-untyped]
from PIL import Image
from playwright.sync_api import sync_playwright
from rich.console import Console
from rich.terminal_theme import MONOKAI
from rich.text import Text

import joistcheck
from joistcheck.report import Report
from joistcheck.report.formats import RenderOptions, render

_IMAGES = Path("docs/images")
_PLAN = "examples/warehouse-mistakes.yaml"
_PAGE = '<body style="margin:0;background:#0c0c0c;color:#d9d9d9">{}</body>'
_PRE = (
    '<pre style="display:inline-block;margin:0;padding:20px;font:13px/1.4 monospace">{code}</pre>'
)


def terminal(report: Report) -> None:
    """The topics, the first three faults and the verdict."""
    parts = render(report, "text", RenderOptions(colour=True)).decode().rstrip().split("\n\n")
    shown = "\n\n".join([*parts[:4], "…", parts[-1]])
    console = Console(record=True, width=100, file=io.StringIO())
    console.print(Text.from_ansi(f"$ joistcheck check {_PLAN}\n{shown}"), end="")
    html = console.export_html(theme=MONOKAI, inline_styles=True, code_format=_PRE)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"))
        page = browser.new_page(device_scale_factor=1.6)
        page.set_content(_PAGE.format(html))
        _save(Image.open(io.BytesIO(page.locator("pre").screenshot())), "terminal.png")


def audit(report: Report) -> None:
    """The first two pages, side by side."""
    document = pypdfium2.PdfDocument(render(report, "pdf"))
    first, second = (document[number].render(scale=1.4).to_pil() for number in (0, 1))
    both = Image.new("RGB", (2 * first.width + 6, first.height + 4), "#b9c0c9")
    both.paste(first, (2, 2))
    both.paste(second, (first.width + 4, 2))
    _save(both, "audit.png")


def _save(picture: Image.Image, name: str) -> None:
    few_colours = picture.convert("RGB").quantize(128, Image.Quantize.FASTOCTREE)
    few_colours.save(_IMAGES / name, optimize=True)


if __name__ == "__main__":
    checked = joistcheck.check(_PLAN)
    terminal(checked)
    audit(checked)
