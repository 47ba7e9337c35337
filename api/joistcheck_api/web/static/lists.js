// The violations and the table of members. A click on either opens that mark's checks.

import { h } from "./dom.js";
import { outcomesUnder } from "./filters.js";
import { tryButton } from "./revise.js";
import { badge, bar, inBatches, quoting, ruleHeading, table } from "./widgets.js";

const CASES_A_FAULT = 5;
const MARKS_A_CASE = 9;

const markButton = (member) => h("button.link.mark", { type: "button" }, member.name);

/** The row takes the click for the pointer; its button is there for the keyboard. */
function opening(row, member, { open, isSelected }) {
  row.dataset.mark = member.mark;
  row.classList.toggle("selected", isSelected(member));
  row.addEventListener("click", () => open(member, row.querySelector("button")));
  return row;
}

/** One item for each fault, and in it one line for the marks that one fix would mend. */
export function violationList(check, report, members, { outcome, clause, topic }, choose) {
  if (outcome && outcome !== "fail") return null;
  const shown = new Map(members.map((member) => [member.mark, member]));
  function row({ marks, tally, message, fix, utilization, trial }) {
    const here = marks.filter((mark) => shown.has(mark)).map((mark) => shown.get(mark));
    // The pieces of a drawn mark go by that mark, and the worst of them opens.
    const named = [...new Map(here.toReversed().map((member) => [member.drawn_mark ?? member.name, member]))].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }));
    const button = ([name, member]) => h("button.link.mark", { type: "button", onclick: (event) => {
      event.stopPropagation();
      choose.open(member, event.target);
    } }, name);
    const names = h("span.marks");
    names.append(inBatches(names, named, button, MARKS_A_CASE));
    names.lastChild.addEventListener("click", (event) => (event.stopPropagation(), names.append(event.target)));
    const said = h("div", tally && h("b.tallied", tally), h("p", quoting(message)), fix && !trial && h("p.muted.small", quoting(fix)));
    const item = opening(h("li", names, said, bar(utilization, "fail")), here[0], choose);
    said.append(tryButton(check, trial) ?? "");
    return item;
  }
  const groups = report.violations.flatMap((fault) => {
    const cases = fault.cases.filter(({ marks }) => marks.some((mark) => shown.has(mark)));
    if (!cases.length || (clause && !fault.clauses.includes(clause)) || (topic && fault.topic !== topic)) return [];
    const list = h("ul");
    return h("div.violated", h("h3", badge("fail"), " ", ruleHeading(fault)), list, inBatches(list, cases, row, CASES_A_FAULT));
  });
  return groups.length > 0 && h("section", { "aria-label": "Violations" }, h("h2", "Violations"), groups);
}

export function memberTable(report, members, { clause, topic }, choose) {
  const outcomesOf = outcomesUnder(report, { clause, topic });
  const headings = ["Mark", "Designation", "Span", "Outcome", clause ? "Under this clause" : topic ? "On this topic" : "Governed by", "Utilization"];
  const cells = (member) => [
    markButton(member),
    [member.quantity > 1 && h("span.muted", `${member.quantity} ${member.designation?.includes("×") ? "of" : "×"} `), member.designation, member.equivalent && [" ", h("span.cite", `as ${member.equivalent}`)]],
    member.span,
    badge(member.status),
    clause || topic ? badge(outcomesOf(member)[0]) : member.governed_by && h("span.cite", member.governed_by),
    bar(member.utilization, member.status),
  ];
  return h("section", { "aria-label": "Members" },
    h("h2", "Members"),
    h("p.muted.small", "Worst first. A utilization of 1.00 is at the limit; ≥ means that a check of strength or stiffness is undetermined."),
    table("members", headings, members, cells, (row, member) => opening(row, member, choose)));
}
