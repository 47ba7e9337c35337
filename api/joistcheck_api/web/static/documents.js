// The job's files: add another, or choose which sheets are read.

import { get } from "./api.js";
import { h } from "./dom.js";
import { field, form } from "./forms.js";
import { revise } from "./revise.js";
import { may } from "./session.js";

export async function documentsTab({ check }) {
  const documents = await get(`page/checks/${check.id}/documents`);
  const chosen = check.submission.sheet;
  const isChosen = (name) => chosen.some((each) => each.trim().toLowerCase() === name.trim().toLowerCase());
  const boxes = [];
  function sheetsOf({ name, sheets }) {
    const tick = (sheet) => {
      boxes.push(h("input", { type: "checkbox", value: sheet, checked: isChosen(sheet), disabled: !may("submit") }));
      return h("label", boxes.at(-1), sheet);
    };
    return (sheets.length > 1 || sheets.some(isChosen)) && h("fieldset.choices.sheets", h("legend", `Sheets of ${name}`), sheets.map(tick));
  }
  const choices = documents.map(sheetsOf).filter(Boolean);
  const added = field("Add documents", h("input", { type: "file", multiple: true }), "A drawing, a bill, a schedule or a model of this job. They are joined by mark, and must agree.");

  function add() {
    if (!added.control.files.length) return added.refuse("Choose a file first.");
    const body = new FormData();
    for (const file of added.control.files) body.append("with", file);
    return revise(check, body);
  }

  const readSheets = () => revise(check, { sheet: [...new Set(boxes.filter((box) => box.checked).map((box) => box.value))] });
  return h("div.tab.plain",
    h("h2", "The job's documents"),
    h("ul.spaced", documents.map(({ name }) => h("li", name))),
    may("submit") && form("Check them together", add, [added]),
    (choices.length > 0 || chosen.length > 0) && [
      h("h2", "Sheets to read"),
      h("p.muted", "With none ticked, the whole file is read. A bill's loads and notes are read whichever pages of marks you tick.",
        !may("review") && " Leaving out a sheet with joists on it needs a reviewer's approval."),
      may("submit") ? form("Check these sheets", readSheets, [], { layout: choices }) : choices,
    ]);
}
