// The report in each format, and the files that were submitted. A plain link could not send the token.

import { request } from "./api.js";
import { announce, fill, h } from "./dom.js";
import { field, select } from "./forms.js";
import { session } from "./session.js";
import { failure, progress } from "./widgets.js";

const FORMATS = {
  markup: ["Marked-up drawing", "Your own drawing, with the findings on it."],
  pdf: ["PDF", "The audit report, to print and sign."],
  html: ["HTML", "The audit report as one file."],
  xlsx: ["Excel", "The findings in a sheet with filters."],
  bcf: ["BCF", "Opens each violation in a model viewer."],
  json: ["JSON", "Every finding, passes included."],
  junit: ["JUnit XML", "For a CI server's test report."],
  sarif: ["SARIF", "For code scanning, with file and line."],
  text: ["Text", "As the command line prints it."],
};
const INPUTS = { plan: "The plan, as submitted.", defaults: "The defaults, as submitted.", events: "The erection log, as submitted." };
const SAVING_MS = 60_000;

export function downloadsTab({ check, report }) {
  const paper = field("Paper for the audit report", select([["", "To suit the plan"], ["letter", "Letter"], ["a4", "A4"]]));
  const full = h("input", { type: "checkbox" });
  const outcome = h("div");
  async function download(name, route, query) {
    fill(outcome, progress(`Preparing ${name}`).element);
    try {
      await save(await request(`v1/checks/${check.id}/${route}`, query));
      fill(outcome);
    } catch (error) {
      fill(outcome, failure(error));
    }
  }
  const card = (name, about, onclick) => h("button", { type: "button", onclick }, h("b", name), " ", h("span.muted", about));
  const formats = [...new Set([...Object.keys(FORMATS), ...session.me.formats])].filter((format) => ({ bcf: report.from_a_model, markup: report.from_a_drawing })[format] ?? true);
  return h("div.tab",
    h("h2", "The report"),
    h("div.examples", formats.map((format) => {
      const [name, about] = FORMATS[format] ?? [format, ""];
      const query = () => ({ format, all: format === "json" || full.checked, ...(paper.control.value && { paper: paper.control.value }) });
      return card(name, about, () => download(name, "report", query()));
    })),
    outcome,
    h("div.fields", paper.element),
    h("label.tick", full, "The full report, with the working of every pass"),
    h("h2", "The input"),
    h("div.examples", Object.entries(check.submission.files).map(([file, { name }]) => card(name, INPUTS[file] ?? "A document of the job, as submitted.", () => download(name, "input", { file })))));
}

export async function save(answer) {
  const [, plain, encoded] = answer.headers.get("Content-Disposition").match(/filename="(.*)"|filename\*=UTF-8''(.*)/);
  saveAs(plain ?? decodeURIComponent(encoded), await answer.blob());
}

export function saveAs(name, content) {
  // With no type of its own, a report cannot be opened as a page of this site.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVING_MS);
  announce(`Downloaded ${name}.`);
}
