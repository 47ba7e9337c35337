// One check: its verdict, and the tabs beneath it.

import { get } from "./api.js";
import { changesTab } from "./changes.js";
import { documentsTab } from "./documents.js";
import { h } from "./dom.js";
import { downloadsTab } from "./downloads.js";
import { findingsTab } from "./findings.js";
import { missingTab } from "./missing.js";
import { notesTab } from "./notes.js";
import { link } from "./router.js";
import { may } from "./session.js";
import { standing, verdict } from "./verdict.js";
import { waiversTab } from "./waivers.js";
import { VERDICTS, failure, number, when } from "./widgets.js";

const TABS = [
  ["findings", "Findings", findingsTab],
  ["missing", "Missing values", missingTab, ({ asks }) => asks],
  ["documents", "Documents", documentsTab],
  ["changes", "Changes", changesTab],
  ["waivers", "Waivers", waiversTab, ({ waivers }) => waivers.length],
  ["notes", "Assumptions", notesTab],
  ["downloads", "Downloads", downloadsTab],
];
const STAGES = { queued: "Waiting in the queue", running: "Checking" };
let last = {};

export async function checkView({ parts: [id, name = "findings"], query, signal, waiting }) {
  const chosen = TABS.find(([key]) => key === name);
  if (!id || !chosen) throw new Error("There is no such page.");
  const sameCheck = document.querySelector(".heading")?.dataset.id === id;
  let check = await get(`checks/${id}`);
  while (STAGES[check.status] && !signal.aborted) {
    waiting(`${STAGES[check.status]}: ${check.file}`);
    check = await get(`checks/${id}`, { wait: 1 });
  }
  const title = check.project ?? check.file;
  if (check.status !== "done") {
    return { title, content: [heading(check), await standing(check), failure(check, "The check ended in an error, so there is no verdict.")] };
  }
  waiting("Drawing the result");
  const key = `${id}/${check.edition}/${check.superseded_by}`;
  const report = last.key === key ? last.report : await get(`page/checks/${id}`);
  last = { key, report };
  const tabs = h("nav.tabs", { "aria-label": "Parts of this check" }, TABS.map(([key, label, , count]) =>
    h("a", { href: link(`checks/${id}/${key}`), "aria-current": key === name && "page" },
      label, count?.(report) > 0 && [" ", h("span.count", number(count(report)))])));
  return {
    title: `${VERDICTS[report.verdict][1]}${report.limits && ` ${report.limits}`}: ${title}`,
    content: [heading(check, report), await standing(check, report), verdict(check, report, name), tabs, await chosen[2]({ check, report, query, signal })],
    focus: sameCheck && tabs.querySelector("[aria-current]"),
  };
}

function heading(check, report) {
  const files = Object.entries(check.submission.files).filter(([role]) => /^(plan|with)/.test(role)).map(([, { name }]) => name);
  const about = [files.length > 1 ? files.join(" + ") : check.project && check.file, `revision ${check.revision}`, when(check.created_at), report?.standards.map((s) => s.name || s.id).join(", ")];
  return h("div.heading", { "data-id": check.id },
    h("div", h("h1", check.project ?? check.file), h("p.muted", about.filter(Boolean).map((part) => [h("bdi", part), " · "]).flat().slice(0, -1))),
    may("submit") && h("a.button", { href: link("new", { after: check.id }) }, "Upload a revision"));
}
