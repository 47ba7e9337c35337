// Asks once for what the plan leaves out, and checks it again as a new revision.

import { Refusal, get } from "./api.js";
import { fill, h } from "./dom.js";
import { field, form } from "./forms.js";
import { linesBox, linesOf } from "./options.js";
import { questionFields } from "./questions.js";
import { revise } from "./revise.js";
import { may } from "./session.js";
import { typicalBar } from "./typical.js";
import { valueField } from "./value.js";
import { counted, inBatches, quoting, table } from "./widgets.js";

export async function missingTab({ check, report }) {
  const [missing, saved] = await Promise.all([get(`page/checks/${check.id}/missing`), get("details")]);
  const { fields, questions, elsewhere, reasons } = missing;
  const wanted = fields.filter((each) => each.wanted_by || each.fails);
  const list = h("ul.spaced");
  const asked = may("submit") ? valuesForm(check, missing, saved) : [
    h("p", "Your token cannot submit a check."),
    h("ul.spaced",
      questions.open.map(({ says }) => h("li", quoting(says))),
      wanted.map(({ key, help, required }) => h("li", h("code", key), " ", quoting(help), required.length > 0 && ` Required: ${required[0].text}.`))),
  ];
  const explained = [
    reasons.length > 0 && h("section",
      h("h2", "Undetermined for other reasons"),
      list,
      inBatches(list, reasons, ({ text, marks }) => h("li", quoting(text), h("div.muted.small", marks)), 10)),
    elsewhere.length > 0 && h("section",
      h("h2", "To state in the file"),
      h("p.muted", "These belong to one entry of a list, such as a component, a point load or a landing, so no one value can stand for the whole plan. Add them to the file and upload a revision."),
      table("cards.keys", ["Key", "Meaning", "Needed for", "Marks"], elsewhere, (each) => [h("code", each.key), quoting(each.help), each.clauses, each.marks])),
  ];
  return h("div.tab",
    !report.summary.undetermined && h("p.empty", "No check is waiting for a value."),
    wanted.length + questions.open.length ? [asked, explained] : [explained, asked]);
}

function valuesForm(check, { fields, questions }, saved) {
  const values = fields.map((question, n) => valueField(question, fields[n - 1]));
  const answers = questionFields(questions);
  const set = field("Other values", linesBox(), ["One a line, as in ", h("code", "loads.net_uplift=15 psf"), " or ", h("code", "J4:at_column=true"), "."]);
  const map = field("Other columns and rows", linesBox(), ["One a line, as in ", h("code", "row 2=ignore"), "."]);
  const changes = (list) => list.flatMap((each) => each.changes());
  let details;

  async function checkAgain() {
    const body = { set: [...changes(values), ...linesOf(set)], map: [...changes(answers.fields), ...linesOf(map)], details };
    details = undefined;
    if (!body.set.length && !body.map.length && body.details === undefined) throw new Error("Give or change at least one value.");
    await revise(check, body).catch((error) => {
      if (!error.problems?.length) throw error;
      const problems = error.problems.filter((problem) => !placeBeside(values, answers.fields, problem));
      throw new Refusal(error.status, { detail: "Nothing was checked. Correct the values that are marked.", problems });
    });
  }

  function applyTypical(name) {
    details = name;
    element.requestSubmit();
  }

  const filled = h("p.small", { role: "status" });
  const fillable = values.filter((each) => each.useLeast);
  function useMinimums() {
    const count = fillable.filter((each) => each.useLeast()).length;
    const left = values.filter((each) => each.isOpen() && !each.key.startsWith("ends.bolts.")); // the welds will do
    const jump = (each, n) => [n > 0 && ", ", h("button.link", { type: "button", onclick: () => each.control.focus() }, `${each.group === "General" ? "" : `${each.group}: `}${each.label}`)];
    fill(filled, `Filled ${counted(count, "field")}. Compare them with the drawings. `, left.length > 0 && ["Still to give: ", left.map(jump), "."]);
  }

  const group = (name) => h("fieldset.group", h("legend", name), values.filter((each) => each.group === name).map((each) => each.element));
  const layout = [
    answers.open,
    h("h2", "Values that the file leaves out"),
    h("p.muted", "A value goes to every member that leaves it out, unless By mark gives another, and never overrides the file. Give only what the drawings say: the report lists what you gave."),
    h("div.shortcuts",
      h("div", h("b", "Your team's typical details"), typicalBar(saved, check.submission.details, values, applyTypical)),
      fillable.length > 0 && h("div", h("b", "If the drawings call for the standard's details"),
        h("div.actions", h("button", { type: "button", onclick: useMinimums }, "Fill in the minimum details")), filled)),
    [...new Set(values.map((each) => each.group))].map(group),
    answers.rest,
    h("details.options", h("summary", "More"), h("div.body.fields", set.element, map.element)),
  ];
  const element = form("Check again", checkAgain, [...values, ...answers.fields], { layout });
  return element;
}

/** A problem with a value starts with its key; one with an answer quotes it, or what it answers. */
function placeBeside(values, answers, { place, cause }) {
  const value = values.find(({ key }) => cause.startsWith(`${key}: `));
  const answer = place === "--map" && answers.find((each) => each.isPlaced && each.value() && [each.name, each.value()].some((text) => cause.includes(`\`${text}\``)));
  if (value) value.refuse(cause.slice(value.key.length + 2));
  else if (answer) answer.refuse(cause);
  return value || answer;
}
