// The team's projects, and one project's revisions.

import { get } from "./api.js";
import { h } from "./dom.js";
import { link } from "./router.js";
import { VERDICTS, badge, counted, number, table, verdictBadge, when } from "./widgets.js";

const PAGE = 50;
const STATES = { queued: "Queued", running: "Running", error: "Error" };

/** A pass that is not the project's own is not green. */
function outcome({ verdict, trial, superseded_by, submission: { topic } }) {
  const limits = [topic.length > 0 && `${topic.join(", ")} only`, trial && "trial", superseded_by && "superseded"].filter(Boolean);
  return [verdict === "pass" && superseded_by ? badge("unchecked", VERDICTS.pass[1]) : verdictBadge(verdict), limits.length > 0 && h("div.cite", limits.join("; "))];
}

export async function historyView({ query }) {
  const { project } = query;
  const offset = Math.max(parseInt(query.offset) || 0, 0);
  const paging = { limit: PAGE, offset };
  const { items, total } = await (project ? get("checks", { project_id: project, ...paging }) : get("projects", paging));
  const title = project && items.length ? `Revisions of ${items[0].project ?? items[0].file}` : "History";
  const headings = [project ? "Revision" : "Project", "Verdict", "Fail", "Undetermined", "File", "Checked", project ? "Changes" : "Revisions"];
  const row = (check) => [
    h("a", { href: link(`checks/${check.id}`) }, project ? `Revision ${check.revision}` : check.project ?? check.file),
    check.verdict ? outcome(check) : badge("unchecked", STATES[check.status]),
    check.summary && number(check.summary.fail),
    check.summary && number(check.summary.undetermined),
    check.file,
    [when(check.created_at), check.submitted_by !== "local" && h("div.cite", check.submitted_by)],
    project
      ? check.revision > 1 && check.verdict && h("a", { href: link(`checks/${check.id}/changes`) }, "What changed")
      : h("a", { href: link("history", { project: check.project_id }) }, counted(check.revision, "revision")),
  ];
  const turn = (words, to) => h("a.button", { href: link("history", { project, offset: to }) }, words);
  const content = [
    h("h1", title),
    h("p.muted", project ? h("a", { href: link("history") }, "All projects") : "Each project's latest revision, newest first."),
    items.length ? table("cards.history", headings, items, row) : h("p.empty", "Nothing has been checked yet. ", h("a", { href: link("") }, "Check a plan")),
    h("div.actions", offset > 0 && turn("Newer", Math.max(offset - PAGE, 0)), offset + PAGE < total && turn("Older", offset + PAGE)),
  ];
  return { title, content };
}
