// The difference between this revision and another of its project.

import { get, getAll } from "./api.js";
import { fill, h } from "./dom.js";
import { field, select } from "./forms.js";
import { remember } from "./router.js";
import { VERDICTS, badge, disclosure, failure, inBatches, number, progress, quoting, ruleHeading, table, verdictBadge } from "./widgets.js";

const KINDS = [
  ["new", "New", "Not there before, or newly a violation."],
  ["fixed", "Fixed", "These now pass."],
  ["removed", "No longer checked", "The member is gone, or the rule no longer ran on it. That is not a fix."],
  ["remaining", "Remaining", "These still do not pass."],
];
const MOST_MARKS = 12;
const MOST_UNFOLDED = 12;
const only = (topics) => (topics.length ? ` (${topics.join(", ")} only)` : "");

export async function changesTab({ check, query }) {
  const revisions = await getAll("checks", { project_id: check.project_id, status: "done" });
  const earlier = revisions.filter(({ revision }) => revision < check.revision);
  if (!earlier.length) return h("p.empty", "There is no earlier revision to compare with. Upload a revision, or give missing values, and its changes appear here.");
  const choices = earlier.map((each) => [each.id, `Revision ${each.revision} · ${each.trial ? "Trial" : VERDICTS[each.verdict][1]}${only(each.submission.topic)}`]);
  const { element, control } = field("Compare with", select(choices, query.against ?? earlier.find(({ trial }) => !trial)?.id));
  const result = h("div");
  async function compare() {
    const against = control.value;
    fill(result, progress("Comparing").element);
    const content = await get(`page/checks/${check.id}/changes`, { against }).then(difference, failure);
    if (against === control.value) fill(result, content);
  }
  control.addEventListener("change", () => {
    remember({ against: control.value });
    compare();
  });
  compare();
  return h("div.tab", h("div.fields", element), result);
}

function difference(changes) {
  const swaps = h("ul.swaps");
  return [
    h("p", { role: "status" }, "The verdict was ", verdictBadge(changes.old_verdict), ` ${changes.old_limits} and is now `, verdictBadge(changes.new_verdict), ` ${changes.new_limits}`),
    changes.swapped.length > 0 && h("section", { "aria-label": "Designations" },
      h("h2", "Designations ", h("span.count", number(changes.swapped.length))),
      swaps,
      inBatches(swaps, changes.swapped, (swap) => h("li", swap))),
    KINDS.map(([kind, name, about]) => {
      const { count, rules } = changes[kind];
      return h("section", { "aria-label": name },
        h("h2", name, " ", h("span.count", number(count))),
        h("p.muted", count ? about : "None."),
        rules.map((rule) => disclosure(
          [h("span.what", kind !== "removed" && [badge(rule.status), " "], ruleHeading(rule), rule.holds && [" ", h("span.cite", `· Required: ${rule.holds}`)]), h("span.count", number(rule.count))],
          () => table("cards.changes", ["Marks", "Before", "Now"], rule.rows, (row) => [marks(row.marks), side(row.old), side(row.new)]),
          kind !== "remaining" && count <= MOST_UNFOLDED)));
    }),
  ];
}

function marks(names) {
  const listed = names.join(", ");
  return names.length > MOST_MARKS ? disclosure(`${number(names.length)} marks`, () => listed) : listed;
}

const side = (finding) => (finding ? [badge(finding[0]), " ", quoting(finding[1])] : h("span.muted", "No finding"));
