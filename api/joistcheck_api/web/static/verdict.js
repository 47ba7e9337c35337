// What a check comes to: the verdict, what limits it, and one line for each topic.

import { getAll } from "./api.js";
import { h } from "./dom.js";
import { link } from "./router.js";
import { may } from "./session.js";
import { VERDICTS, badge, bar, counted, number, quoting } from "./widgets.js";

const JOISTS = { fail: "Fail", undetermined: "Not shown", waived: "Waived", pass: "Pass" };
const MOST_NEEDS = 3;

export function verdict(check, report, tab) {
  const askable = tab !== "missing" && report.asks > 0 && may("submit");
  const counts = Object.entries(JOISTS).filter(([outcome]) => outcome !== "waived" || report.joists.waived);
  const review = report.set_aside.filter(({ is_open }) => is_open)
    .map(({ mark }) => [" ", h("a", { href: link(`checks/${check.id}`, { member: mark }) }, `Review the ${mark}`)]);
  const supplied = report.supplied > 0 && [" It rests on ", h("a", { href: link(`checks/${check.id}/notes`) }, counted(report.supplied, "value")), " from outside the files."];
  return h(`section.verdict.${report.status}`, { "aria-label": "Verdict" },
    h("strong", VERDICTS[report.verdict][1], report.limits && [" ", h("small", report.limits)]),
    h("p", report.explanation, supplied, askable && [" ", h("a", { href: link(`checks/${check.id}/missing`) }, "Give the missing values")]),
    h("ul.counts", { "aria-label": "Joists by outcome" }, counts.map(([outcome, word]) =>
      h(`li.${report.joists[outcome] ? outcome : "unchecked"}`, h("b", number(report.joists[outcome] ?? 0)), " ", word))),
    report.cautions.length > 0 && h("ul.cautions", report.cautions.map((caution) => h("li", quoting(caution))),
      may("review") && review.length > 0 && h("li", review)));
}

/** Says so if this is a trial, or is no longer the project's latest revision. */
export async function standing(check, report) {
  const notice = (lead, words, id, action) =>
    h("p.notice.unchecked.standing", { role: "note" }, h("b", lead), " ", words, id && [" ", h("a", { href: link(`checks/${id}`) }, action)]);
  const revisions = check.trial ? await getAll("checks", { project_id: check.project_id }) : [];
  return [
    check.superseded_by && notice("Superseded.", "The project has a later revision, so this is not its verdict.", check.superseded_by, "Open the latest revision"),
    check.trial && notice("Trial.", [h("bdi", report?.trial ?? "It tries a fix"), ". The file is unchanged."], revisions.find(({ trial }) => !trial)?.id, "Back to the plan as submitted"),
  ];
}

/** A topic's name narrows the lists below to it. */
export function topicTable({ topics }, choose) {
  const needs = (names) => names.length > 0 && `Needs ${names.slice(0, MOST_NEEDS).join(", ")}${names.length > MOST_NEEDS ? ` and ${names.length - MOST_NEEDS} more` : ""}`;
  const row = (topic) => h("li",
    h("button.link", { type: "button", onclick: () => choose(topic.key) }, topic.name), " ",
    h("span", badge(topic.status, topic.outcome)), " ",
    h("span", topic.counts), " ",
    bar(topic.utilization, topic.status), " ",
    h("span.muted.needs", { title: topic.needs.join(", ") }, needs(topic.needs)));
  return topics.length > 0 && h("section.topics", { "aria-label": "Topics" }, h("ul", topics.map(row)));
}
