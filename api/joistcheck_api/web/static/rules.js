// The rule browser.

import { get } from "./api.js";
import { fill, h } from "./dom.js";
import { field, select, textBox } from "./forms.js";
import { remember } from "./router.js";
import { LABELS, badge, counted, disclosure, inBatches, number, quoting, ruleHeading } from "./widgets.js";

const MOST_UNFOLDED = 4;

export async function rulesView({ query }) {
  const [standards, rules] = await Promise.all([get("standards"), get("rules")]);
  const names = new Map(standards.map(({ id, name }) => [id, name]));
  const order = standards.toSorted((a, b) => b.default - a.default || b.rules.length - a.rules.length).map(({ id }) => id);
  rules.sort((a, b) => order.indexOf(a.standard) - order.indexOf(b.standard) || a.clause.localeCompare(b.clause, "en", { numeric: true }));
  for (const rule of rules) {
    rule.cite = `${names.get(rule.standard)} ${/^\d/.test(rule.clause) ? "§" : ""}${rule.clause}`;
    rule.text = [rule.id, rule.cite, rule.title, rule.require, rule.fix, rule.note, rule.scope].join(" ").toLowerCase();
  }
  const search = field("Search", textBox(query.rule ?? query.q, { type: "search", placeholder: "Words, a clause or a plan key" }));
  const standard = field("Standard", select([["", "All"], ...names], query.standard));
  const tally = h("p.muted", { role: "status" });
  const results = h("div");

  function draw() {
    const sought = search.control.value.trim().toLowerCase();
    const among = rules.filter((rule) => !standard.control.value || rule.standard === standard.control.value);
    const named = among.filter(({ id }) => id.toLowerCase() === sought);
    const found = named.length ? named : among.filter(({ text }) => sought.split(/\s+/).every((word) => text.includes(word)));
    tally.textContent = `${found.length < rules.length ? `${number(found.length)} of ` : ""}${counted(rules.length, "rule")}`;
    const list = h("div");
    const item = (rule) => disclosure([h("span.what", ruleHeading(rule)), h("span.cite", rule.scope)], () => explained(rule), found.length === 1);
    fill(results, list, inBatches(list, found, item), !found.length && h("p.empty", "No rule matches."));
  }

  draw();
  function oninput() {
    remember({ q: search.control.value, standard: standard.control.value });
    draw();
  }
  const content = h("div.tab", h("h1", "Rules"), h("div.fields", { role: "search", oninput }, search.element, standard.element), tally, results);
  return { title: "Rules", content };
}

function explained(rule) {
  const code = (lines) => lines.length > 0 && h("div.working", lines.map((line) => h("p", line)));
  const example = ({ outcome, given }) =>
    h("li", badge(outcome in LABELS ? outcome : "unchecked", LABELS[outcome] ?? "Does not apply"), " ", h("code", Object.entries(given).map((pair) => pair.join(": ")).join(", ")));
  const terms = Object.entries(rule.definitions).map((pair) => pair.join(" = "));
  const entries = [
    ["Applies when", code(rule.when)],
    ["Requires", code([rule.require])],
    ["Where", terms.length > MOST_UNFOLDED ? disclosure(counted(terms.length, "definition"), () => code(terms)) : code(terms)],
    ["Tables", rule.tables.map(({ name, title }) => title || name).join("; ")],
    ["Note", rule.note && quoting(rule.note)],
    ["Fix", rule.fix && quoting(rule.fix)],
    ["Examples", rule.examples.length > 0 && disclosure(counted(rule.examples.length, "example"), () => h("ul.spaced.bare", rule.examples.map(example)))],
    ["Id", h("code", rule.id)],
  ];
  return h("dl", entries.filter(([, content]) => content).map(([name, content]) => [h("dt", name), h("dd", content)]));
}
