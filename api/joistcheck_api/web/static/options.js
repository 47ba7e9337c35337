// The options of `joistcheck check`, for an upload. A new revision starts from the last one's.

import { request } from "./api.js";
import { h } from "./dom.js";
import { field, select, textBox } from "./forms.js";

const SIDE_FILES = [
  ["defaults", "Defaults file", "Member keys for whatever the plan leaves out."],
  ["events", "Erection log", "A planned or recorded sequence, in YAML, JSON or CSV."],
];
export const UNITS = [["us", "US customary"], ["si", "SI"]];
// A job is filed under its drawing, or else its model.
const KINDS = [/\.(pdf|dxf|dwg)$/i, /\.ifc(zip)?$/i, /\.(ya?ml|json)$/i, /(?:)/];
const kindOf = ({ name }) => KINDS.findIndex((kind) => kind.test(name));

export const linesOf = ({ control }) => control.value.split("\n").map((line) => line.trim()).filter(Boolean);
export const linesBox = (lines = []) => h("textarea", { rows: Math.min(Math.max(2, lines.length), 12), spellcheck: "false", autocapitalize: "off" }, lines.join("\n"));

export async function optionsForm({ standards, topics, saved }, earlier) {
  const before = earlier?.submission;
  const statedUnits = UNITS.map(([system]) => system).find((system) => before?.set.includes(`units=${system}`));
  const project = field("Project", textBox(), "Checks of one project are its revisions. By default, the plan's own name.");
  const details = field("Typical details", select([["", "None"], ...saved.map(({ name }) => [name, name])], before?.details?.name));
  const units = field("Units of bare numbers", select([["", "Each number has its unit"], ...UNITS], statedUnits));
  const set = field("Values for what the file leaves out", linesBox(before?.set.filter((line) => line !== `units=${statedUnits}`)), ["One a line, as in ", h("code", "loads.live=30 psf"), "."]);
  const map = field("Schedule columns", linesBox(before?.map), ["One a line, as in ", h("code", "C/C=spacing"), " or ", h("code", "Notes=ignore"), "."]);
  const sheet = field("Sheets", linesBox(before?.sheet), "One name or page number a line, to read only those. You can also choose after the check, under Documents.");
  const standard = ticks("Standards", standards.map(({ id, name }) => [id, name]), before?.standard, "With none ticked, the plan's own, or else the current editions.");
  const topic = ticks("Topics", topics.map((name) => [name, name[0].toUpperCase() + name.slice(1)]), before?.topic, "With none ticked, every topic.");
  const files = await Promise.all(SIDE_FILES.map(async ([role, label, help]) => {
    const control = h("input", { type: "file", name: role });
    if (before?.files[role]) {
      const list = new DataTransfer();
      list.items.add(await stored(earlier, role));
      control.files = list.files;
    }
    return field(label, control, help);
  }));
  const documents = Object.entries(before?.files ?? {}).filter(([role]) => /^(plan|with)/.test(role));
  const keep = ticks("Documents to keep", documents.map(([role, { name }]) => [role, name]), documents.map(([role]) => role),
    "A new file replaces the one of its name, or the only one of its kind.");

  /** The new files, and those of the earlier revision's that they do not replace. */
  async function joined(given) {
    const fresh = given.filter((file) => !documents.some(([, old]) => old.name === file.name));
    const isAlone = (old) => documents.filter(([, other]) => kindOf(other) === kindOf(old)).length === 1;
    const isReplaced = (old) => given.some(({ name }) => name === old.name) || (isAlone(old) && fresh.some((file) => kindOf(file) === kindOf(old)));
    const kept = documents.length > 1 ? documents.filter(([role, old]) => keep.values().includes(role) && !isReplaced(old)) : [];
    return [...given, ...await Promise.all(kept.map(([role]) => stored(earlier, role)))].sort((a, b) => kindOf(a) - kindOf(b));
  }

  async function values(given) {
    const body = new FormData();
    const [plan, ...others] = await joined(given);
    const lists = {
      project: [project.control.value], details: [details.control.value], plan: [plan], with: others,
      set: [units.control.value && `units=${units.control.value}`, ...linesOf(set)],
      map: linesOf(map), sheet: linesOf(sheet), standard: standard.values(), topic: topic.values(),
    };
    for (const [name, list] of Object.entries(lists)) for (const value of list.filter(Boolean)) body.append(name, value);
    for (const { control } of files) if (control.files.length) body.append(control.name, control.files[0]);
    return body;
  }

  const element = h("details.options", { open: Boolean(earlier) },
    h("summary", earlier ? `Options, as in revision ${earlier.revision}` : "Options"),
    h("div.body",
      h("p.muted", "Set these before you choose the files."),
      documents.length > 1 && keep.element,
      [!earlier && project, saved.length > 0 && details, units, standard, topic, set, map, sheet, ...files].map((each) => each.element)));
  return { element, values, units: units.control };
}

function ticks(legend, choices, chosen, help) {
  const boxes = choices.map(([value]) => h("input", { type: "checkbox", value, checked: chosen?.includes(value) }));
  return {
    element: h("fieldset.choices", h("legend", legend), choices.map(([, words], n) => h("label", boxes[n], words)), h("p.help", help)),
    values: () => boxes.filter((box) => box.checked).map((box) => box.value),
  };
}

async function stored(check, role) {
  return new File([await (await request(`v1/checks/${check.id}/input`, { file: role })).blob()], check.submission.files[role].name);
}
