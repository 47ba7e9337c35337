// One missing value: a field for all marks, its requirement beside it, and a field for each mark.

import { fill, h, newId } from "./dom.js";
import { field, select, textBox } from "./forms.js";
import { disclosure, inBatches, quoting } from "./widgets.js";

const MARKS_AT_ONCE = 20;

function controlFor({ choices, whole, units }, name, value, blank) {
  const listed = !value || choices.some(([choice]) => choice === value);
  const control = choices.length
    ? select([["", blank ?? "Not stated"], ...choices, ...(listed ? [] : [[value, value]])], value)
    : textBox(value, { inputmode: whole && "numeric", placeholder: blank ?? (units.length > 0 && `Units: ${units.join(", ")}`) });
  control.name = name;
  return control;
}

/** `above` is the field before this one, whose requirement need not be spelt out again. */
export function valueField(question, above) {
  const { key, label, help, choices, value, typical, wanted_by, fails, required, least, marks } = question;
  const shown = (text) => choices.find(([choice]) => choice === text)?.[1] ?? text;
  const control = controlFor(question, key, value, typical ? `Typical: ${shown(typical)}` : undefined);
  const state = wanted_by ? `asked for ${wanted_by}` : fails ? "a failure rests on it" : typical && !value ? "from the typical details" : "given earlier";
  const own = field(label, control, [quoting(help), " ", h("span.need", h("code", key), " · ", state)]);
  const sent = new Map(question.by_mark.map(([mark, name, text]) => [mark, { name, text }]));
  const typed = new Map(question.by_mark.map(([mark, , text]) => [mark, text]));
  const rows = new Map(marks.flatMap((alike) => alike.marks.map((mark) => [mark, alike])));
  for (const mark of sent.keys()) if (!rows.has(mark)) rows.set(mark, {});
  const boxes = new Map();
  const exceptions = h("span");

  function tally() {
    const given = [...typed].filter(([, text]) => text);
    const told = given.length > 4 ? `${given.length} given` : given.map(([mark, text]) => `${mark}: ${shown(text)}`).join(", ");
    fill(exceptions, "By mark", told && [" · ", h("b", told)]);
  }

  function markField([mark, alike]) {
    const box = controlFor(question, `${mark}:${key}`, typed.get(mark) ?? "", "As for all");
    box.ariaLabel = `${label} of ${mark}`;
    box.addEventListener("input", () => (typed.set(mark, box.value.trim()), tally()));
    boxes.set(mark, box);
    return field(mark, box, alike.required && [quoting(alike.required), question.is_sized && alike.least && `: ${alike.least}`]).element;
  }

  function markFields() {
    const list = h("div.fields");
    return [list, inBatches(list, [...rows].sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true })), markField, MARKS_AT_ONCE)];
  }

  /** Fills only blanks. Says whether there were any. */
  function useLeast() {
    if (control.value || typical) return false;
    control.value = least;
    for (const [mark, alike] of rows) {
      if (!alike.least || alike.least === least || typed.get(mark)) continue;
      typed.set(mark, alike.least);
      if (boxes.has(mark)) boxes.get(mark).value = alike.least;
    }
    tally();
    return true;
  }

  const hasLeast = Boolean(wanted_by) && marks.some((alike) => alike.least);
  const sizes = [...new Set(marks.map((alike) => alike.least).filter(Boolean))];
  const repeated = required.length > 0 && JSON.stringify(required) === JSON.stringify(above?.required);
  const beside = h("div.required", { id: newId() },
    fails && h("p.fail", h("b", fails)),
    repeated && h("p.muted", "Required: as above."),
    h(repeated ? "div.unseen" : "div",
      required.map(({ text, cite, marks }) => h("p", h("b", choices.length > 2 || key === "deck.kind" ? "May call for: " : "Required: "), quoting(text), marks && [" (", h("bdi", marks), ")"], " ", h("span.cite", cite))),
      question.more_required && h("p.muted", "Others differ; see By mark.")),
    question.is_sized && hasLeast && h("p", h("b", "Lightest that would do: "), sizes.length > 1 ? `${sizes.join(" or ")}; see By mark` : sizes[0]));
  control.setAttribute("aria-describedby", `${control.getAttribute("aria-describedby")} ${beside.id}`);
  tally();
  return {
    ...question,
    control,
    refuse: own.refuse,
    useLeast: hasLeast && useLeast,
    isOpen: () => Boolean(wanted_by) && !control.value && (rows.size === 0 || [...rows.keys()].some((mark) => !typed.get(mark))),
    element: h("div.value", own.element, beside, (rows.size > 1 || sent.size > 0) && disclosure(exceptions, markFields)),
    /** `KEY=` drops an earlier value. */
    changes: () => [
      ...(control.value.trim() === value ? [] : [`${question.sent_as}=${control.value.trim()}`]),
      ...[...typed].filter(([mark, text]) => text !== (sent.get(mark)?.text ?? "")).map(([mark, text]) => `${sent.get(mark)?.name ?? `${mark}:${key}`}=${text}`),
    ],
  };
}
