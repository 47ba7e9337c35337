// A team's typical details: values saved under a name, and applied to any check in one click.

import { put, remove } from "./api.js";
import { announce, fill, h } from "./dom.js";
import { saveAs } from "./downloads.js";
import { field, form, textBox } from "./forms.js";
import { modal } from "./widgets.js";

const address = (name) => `details/${encodeURIComponent(name)}`;

/** `apply` takes a name, or "" for none. `values` are the form's fields. */
export function typicalBar(saved, applied, values, apply) {
  const element = h("div.actions");
  const button = (words, onclick, kind = "") => h(`button${kind}`, { type: "button", onclick }, words);

  function draw() {
    fill(element,
      saved.map(({ name }) => button(`Apply ${name}`, () => apply(name))),
      applied && button(`Stop using ${applied.name}`, () => apply(""), ".link"),
      button("Save as typical details…", askToSave, ".link"),
      saved.length > 0 && button("Manage…", manage, ".link"));
  }

  function askToSave() {
    const given = values.map((each) => ({ ...each, text: each.control.value.trim() || each.typical })).filter(({ text, key }) => text && key !== "project");
    const boxes = given.map(({ detail }) => h("input", { type: "checkbox", checked: detail }));
    const name = field("Name", textBox(applied?.name ?? "", { required: true, maxlength: 100, placeholder: "K joists on steel" }), "Your whole team can apply it. It replaces a set of the same name.");
    async function save() {
      const set = given.filter((_, n) => boxes[n].checked).map(({ key, text }) => `${key}=${text}`);
      if (!set.length) throw new Error("There is nothing to save. Fill in the fields first, then tick those that are typical.");
      const stored = await put(address(name.control.value.trim()), { set });
      saved = [...saved.filter((each) => each.name !== stored.name), stored];
      dialog.close();
      draw();
      announce(`Saved ${stored.name}.`);
    }
    const ticks = h("fieldset", h("legend", "Values for all marks"), given.map(({ group, label, text }, n) => h("label.tick", boxes[n], `${group}, ${label.toLowerCase()}: ${text}`)));
    const dialog = modal("signing", "Save as typical details", h("h2", "Save as typical details"),
      form("Save", save, [name], { layout: [name.element, ticks], cancel: () => dialog.close() }));
  }

  function manage() {
    const item = ({ name, set, saved_by }) => {
      async function discard() {
        await remove(address(name));
        saved = saved.filter((each) => each.name !== name);
        section.remove();
        draw();
      }
      const download = button("Download as a defaults file", () => saveAs(`${name}.json`, JSON.stringify(nested(set), null, 2)), ".link");
      const section = h("section", h("h3", name), h("p.small", set.join("; ")), h("p.muted.small", `Saved by ${saved_by} · `, download), form(`Delete ${name}`, discard, []));
      return section;
    };
    const dialog = modal("signing", "Typical details", h("h2", "Typical details"), saved.map(item), h("div.actions", button("Close", () => dialog.close())));
  }

  draw();
  return element;
}

function nested(settings) {
  const tree = {};
  for (const setting of settings) {
    const [key, ...value] = setting.split("=");
    const path = key.trim().split(".");
    path.slice(0, -1).reduce((part, name) => (part[name] ??= {}), tree)[path.at(-1)] = value.join("=").trim();
  }
  return tree;
}
