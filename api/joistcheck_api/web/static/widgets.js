// Small parts that several screens share. An outcome is always a word as well as a colour.

import { inPageTerms } from "./controls.js";
import { fill, h } from "./dom.js";

/** From the worst to the best. */
export const LABELS = { fail: "Fail", undetermined: "Undetermined", unchecked: "No result", waived: "Waived", pass: "Pass" };
export const VERDICTS = { fail: ["fail", "Fail"], incomplete: ["undetermined", "Incomplete"], pass: ["pass", "Pass"] };

export const number = (count) => count.toLocaleString("en-US");
export const counted = (count, noun) => `${number(count)} ${noun}${count === 1 ? "" : "s"}`;
export const when = (time) => new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
export const badge = (status, words = LABELS[status]) => h(`span.badge.${status}`, words);
export const verdictBadge = (verdict) => badge(...VERDICTS[verdict]);
export const ruleHeading = ({ title, cite }) => [h("b", title), " ", h("span.cite", cite)];

/** The service's messages quote values in backticks. Those are users' text, and are never reworded. */
export const quoting = (text, reword = inPageTerms) => text.split(/`([^`]*)`/).map((part, n) => (n % 2 ? h("code", part) : reword(part)));

export function bar(utilization, status) {
  if (!utilization) return null;
  const gauge = h("i");
  gauge.style.setProperty("--share", utilization.share);
  return h(`span.bar.${status}`, gauge, h("span.unseen", "Utilization "), utilization.text);
}

export function failure(error, heading) {
  const { problems = [], message } = error;
  const list = h("ul");
  const item = ({ place, cause }) => h("li", h("b", inPageTerms(place)), " ", quoting(cause));
  return h("div.notice.fail", { role: "alert" },
    heading && h("p", h("b", heading)),
    problems.length ? [list, inBatches(list, problems, item)] : h("p", quoting(message)));
}

export function progress(words) {
  const label = h("p", { role: "status" }, `${words}…`);
  const gauge = h("progress", { "aria-label": "Progress" });
  function update(words, share) {
    if (label.textContent !== `${words}…`) label.textContent = `${words}…`;
    if (share === undefined) gauge.removeAttribute("value");
    else gauge.value = share;
  }
  return { element: h("div.progress", label, gauge), update };
}

/** Fills `parent` a batch at a time, so a long list stays quick. Gives the button for the next. */
export function inBatches(parent, items, render, size = 50) {
  const more = h("button.more", { type: "button", onclick: () => enter(add()[0]) });
  let shown = 0;
  function add() {
    const batch = items.slice(shown, shown + size).map(render);
    parent.append(...batch);
    shown += batch.length;
    const left = items.length - shown;
    more.hidden = !left;
    more.textContent = left > size ? `Show ${size} more of ${number(left)}` : `Show ${left} more`;
    return batch;
  }
  add();
  return more;
}

/** Moves the keyboard's place to an element that has just appeared. */
export function enter(element) {
  const target = element.querySelector("a, button, summary") ?? Object.assign(element, { tabIndex: -1 });
  target.focus();
}

/** A table whose rows become cards on a phone. `row` gives an item's cells. */
export function table(kind, headings, items, row, decorate = (tr) => tr) {
  const body = h("tbody");
  const cell = (content, n) => h(n ? "td" : "th", n ? { "data-label": headings[n] } : { scope: "row" }, content);
  const more = inBatches(body, items, (item) => decorate(h("tr", row(item).map(cell)), item));
  const head = h("thead", h("tr", headings.map((heading) => h("th", { scope: "col" }, heading))));
  return [h(`table.${kind}`, head, body), more];
}

/** Its content is built when it is first opened. */
export function disclosure(summary, build, open = false) {
  const body = h("div.body", open && build());
  const ontoggle = () => body.hasChildNodes() || fill(body, build());
  return h("details", { open, ontoggle }, h("summary", summary), body);
}

export function modal(kind, label, ...content) {
  const dialog = h(`dialog.${kind}`, { "aria-label": label, onclose: () => dialog.remove() }, content);
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
