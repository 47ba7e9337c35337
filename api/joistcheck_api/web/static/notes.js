// What the verdict rests on, and what it does not cover.

import { h } from "./dom.js";
import { quoting, table } from "./widgets.js";

export function notesTab({ check, report }) {
  const note = ({ heading, text, items }) =>
    items ? h("ul.spaced", items.map((item) => h("li", quoting(item)))) : heading ? h("h3", heading) : h("p.muted", quoting(text));
  return h("div.tab",
    h("p.notice.unchecked", report.statement),
    h("h2", "Assumptions"),
    report.notes.map(note),
    h("h2", "Checked against"),
    h("ul.spaced", report.standards.map(({ id, name, title, notice }) => h("li", h("b", name || id), " ", title, notice && h("div.muted.small", quoting(notice))))),
    Object.values(check.submission.files).map(({ name, sha256 }) => h("p.muted.small", `SHA-256 of ${name}: `, h("code", sha256))),
    report.review.length > 0 && [
      h("h2", "Left for a person to judge"),
      h("p.muted", "No program can judge these clauses from a plan. The verdict does not cover them."),
      table("cards.review", ["Clause", "To judge"], report.review, ({ clause, text }) => [clause, text]),
    ]);
}
