// The filters by outcome, topic, clause, level and mark.

import { h } from "./dom.js";
import { field, select, textBox } from "./forms.js";
import { LABELS } from "./widgets.js";

export function filterBar(report, query, onChange) {
  const outcomes = ["fail", "undetermined", "waived", "pass"].map((outcome) => [outcome, LABELS[outcome]]);
  const clauses = report.clauses.map(({ cite, titles }) => [cite, `${cite} · ${titles[0]}${titles.length > 1 ? `, and ${titles.length - 1} more` : ""}`]);
  const any = (choices, chosen) => select([["", "All"], ...choices], chosen);
  const fields = Object.entries({
    outcome: field("Outcome", any(outcomes, query.outcome)),
    topic: field("Topic", any(report.topics.map(({ key, name }) => [key, name]), query.topic)),
    clause: field("Clause", any(clauses, query.clause)),
    level: field("Level", any(report.levels.map((level) => [level, level]), query.level)),
    mark: field("Mark", textBox(query.mark, { type: "search", placeholder: "J1 or 22K6" })),
  });
  const values = () => Object.fromEntries(fields.map(([name, { control }]) => [name, control.value]));
  function changed() {
    clear.hidden = !Object.values(values()).some(Boolean);
    onChange();
  }
  const clear = h("button.link", { type: "button", hidden: !Object.values(values()).some(Boolean), onclick: () => {
    for (const [, { control }] of fields) control.value = "";
    fields[0][1].control.focus();
    changed();
  } }, "Clear filters");
  const element = h("div.filters", { role: "search", "aria-label": "Filters", oninput: changed }, fields.map(([, each]) => each.element), clear);
  function chooseTopic(topic) {
    const { control } = Object.fromEntries(fields).topic;
    control.value = control.value === topic ? "" : topic;
    changed();
  }
  return { element, values, chooseTopic };
}

/** Gives a member's outcomes, worst first: under one clause, on one topic, or on any. */
export function outcomesUnder(report, { clause, topic }) {
  if (topic && !clause) return (member) => (member.topics[topic] ? [member.topics[topic]] : []);
  const place = report.clauses.findIndex(({ cite }) => cite === clause);
  return (member) => Object.keys(LABELS).filter((outcome) => (clause ? member.clauses[outcome]?.includes(place) : member.clauses[outcome]));
}

export function matcher(report, { outcome, topic, clause, level, mark }) {
  const outcomesOf = outcomesUnder(report, { clause, topic });
  const sought = mark.trim().toLowerCase();
  return (member) => {
    const outcomes = outcomesOf(member);
    // A mark that fails one check passes many others, and must not be listed as passing.
    const hasOutcome = outcome === "pass" ? outcomes[0] === "pass" : outcomes.includes(outcome);
    return (!outcome || hasOutcome)
      && (!clause || outcomes.length > 0)
      && (!topic || topic in member.topics)
      && (!level || member.level === level)
      && [member.name, member.designation ?? ""].some((text) => text.toLowerCase().includes(sought));
  };
}
