// What the file says that was not understood. Each is answered once, for every mark that has it.

import { h, newId } from "./dom.js";
import { field, textBox } from "./forms.js";
import { may } from "./session.js";
import { disclosure, quoting } from "./widgets.js";

const IGNORE = "ignore";
const WORDED = ["column", "property", "remark", "comment", "words"];

export function questionFields({ open, settled, harmless, keys }) {
  const list = h("datalist", { id: newId() }, [IGNORE, ...keys].map((value) => h("option", { value })));
  const keyBox = (value) => textBox(value, { list: list.id, placeholder: "A plan key, such as spacing" });
  const answer = (name, before, own, value) => ({ ...own, name, value, changes: () => (value() === before ? [] : [`${name}=${value()}`]) });
  const typedAnswer = (name, before) => {
    const own = field(name, keyBox(before));
    return answer(name, before, own, () => own.control.value.trim());
  };

  function ask({ name, kind, text, says, example, mappable, marks, place }) {
    const accept = h("input", { type: "checkbox", "aria-label": `Accept unread: ${text}` });
    const own = mappable && field(text, keyBox(""), "What it holds, if that is something to check.");
    if (own) accept.addEventListener("change", () => (own.control.disabled = accept.checked));
    const about = [WORDED.includes(kind) && `${kind[0].toUpperCase()}${kind.slice(1)}`, example && `such as “${example}”`, marks || "The whole plan", place];
    const element = h("li",
      h("div", own ? own.element : h("p", WORDED.includes(kind) ? h("b", text) : [kind === "note" && h("b", text, " "), quoting(says.replace(/; [^;]*, or accept it with --map .*/, "."))]),
        h("p.help", about.filter(Boolean).join(" · "))),
      h("label.tick", accept, "Accept unread"));
    return answer(name, "", { refuse: own ? own.refuse : () => {}, isPlaced: Boolean(own), element }, () => (accept.checked ? IGNORE : own ? own.control.value.trim() : ""));
  }

  const asked = open.map(ask);
  const earlier = settled.map(({ name, value }) => typedAnswer(name, value));
  const unread = harmless.map((name) => typedAnswer(name, ""));
  const folded = (title, about, fields) => fields.length > 0 && disclosure([h("span", title, " ", h("span.count", fields.length))], () => [h("p.muted.small", about), h("div.fields", fields.map((each) => each.element))]);
  return {
    fields: [...asked, ...earlier, ...unread],
    open: asked.length > 0 && h("section", { "aria-label": "Questions" },
      h("h2", "Questions about the file ", h("span.count", asked.length)),
      h("p.muted", "These were not understood, so their joists cannot pass on strength or deflection. Accept one only if it adds no load that the plan lacks. ",
        may("review") ? "The report records that you did." : h("b", "Accepting sets aside what the file says, so the check cannot pass until a reviewer approves it.")),
      h("ul.questions", asked.map((each) => each.element))),
    rest: [
      list,
      folded("Answers given earlier", "Clear one to withdraw it.", earlier),
      folded("Columns that were not read", "These hold nothing that bears on a check. Name a plan key to read one all the same.", unread),
    ],
  };
}
