// The first screen: drop a job's files, or try an example.

import { get, request, upload } from "./api.js";
import { fill, h } from "./dom.js";
import { UNITS, optionsForm } from "./options.js";
import { go } from "./router.js";
import { may, session } from "./session.js";
import { failure, progress } from "./widgets.js";

const EXAMPLES = [
  ["placement-plan.pdf", "A placement plan", "A PDF drawing, shown with the findings on it."],
  ["framing-plan.yaml", "Workshop roof", "Three bays, drawn from their coordinates, with a few mistakes."],
  ["warehouse-mistakes.yaml", "Distribution building", "Girders, long spans, a mezzanine and landed loads. Also with mistakes."],
];

export async function uploadView({ query, signal }) {
  const [standards, topics, saved, earlier] = await Promise.all([get("standards"), get("page/topics"), get("details"), query.after && get(`checks/${encodeURIComponent(query.after)}`)]);
  const title = earlier ? `A new revision of ${earlier.project ?? earlier.file}` : "Check a joist plan";
  if (!may("submit")) {
    const why = h("p", "Your token can read checks, but not submit them. See your team's ", h("a", { href: "#/history" }, "history"), ".");
    return { title, content: h("div.narrow", h("h1", title), why) };
  }
  const options = await optionsForm({ standards, topics, saved }, earlier);
  const outcome = h("div");
  const limit = session.me.max_upload_mb;
  let busy = false;

  async function submit(getFiles) {
    if (busy) return;
    busy = true;
    const { element, update } = progress("Sending");
    fill(outcome, element);
    try {
      const files = await getFiles();
      const names = files.map(({ name }) => name).join(" + ");
      if (files.reduce((size, file) => size + file.size, 0) > limit * 1e6) throw new Error(`${names} is over the limit of ${limit} MB.`);
      const body = await options.values(files);
      const sent = (share) => (share < 1 ? update(`Sending ${names}`, share) : update(`Reading ${names}`));
      const check = await upload(body, earlier ? { revises: earlier.id } : {}, sent);
      if (!signal.aborted) go(`checks/${check.id}`);
    } catch (error) {
      fill(outcome, failure(error, "Nothing was checked."), error.status === 422 && ways(error, () => submit(getFiles)));
    }
    busy = false;
  }

  /** An option may be all that the files need, so they need not be chosen again. */
  function ways({ problems }, again) {
    const button = (words, onclick) => h("button", { type: "button", onclick }, words);
    const lacksUnits = !options.units.value && problems.some(({ cause }) => cause.includes("no unit"));
    return h("div.actions",
      lacksUnits && UNITS.map(([system, name]) => button(`Read bare numbers as ${name}`, () => {
        options.units.value = system;
        again();
      })),
      button("Check the same files again", again));
  }

  const content = h("div.narrow",
    h("h1", title),
    h("p.lead", earlier
      ? "It joins the project's history. Waivers carry over while their numbers stand."
      : "Get every violation with its clause, its numbers and its fix. What the plan leaves out is undetermined, never a pass."),
    dropTarget(limit, signal, (files) => submit(() => files)),
    outcome,
    options.element,
    !earlier && [
      h("h2", "Or try an example"),
      h("div.examples", EXAMPLES.map(([file, name, about]) =>
        h("button", { type: "button", onclick: () => submit(() => example(file)) }, h("b", name), " ", h("span.muted", about)))),
    ]);
  return { title, content };
}

async function example(name) {
  return [new File([await (await request(`static/examples/${name}`)).blob()], name)];
}

/** The whole window takes the drop; the box shows where to aim. */
function dropTarget(limit, signal, take) {
  const input = h("input.unseen", { type: "file", id: "plan", multiple: true, onchange: () => {
    if (input.files.length) take([...input.files]);
    input.value = ""; // so the same file can be chosen again, once mended
  } });
  const box = h("label.drop",
    input,
    h("b", "Drop a drawing, a bill, a schedule or a model"), " ",
    h("span.button.primary", "Choose a file"), " ",
    h("span.muted.small", "Give several of one job together, such as a drawing with its bill. ", h("br"), `PDF, DXF, DWG, XLSX, XLSM, XLS, ODS, CSV, TXT, IFC, YAML or JSON, up to ${limit} MB`));
  addEventListener("dragover", () => box.classList.add("over"), { signal });
  addEventListener("dragleave", () => box.classList.remove("over"), { signal });
  addEventListener("drop", ({ dataTransfer: { files }, target }) => {
    box.classList.remove("over");
    if (!files.length) return;
    if (target.type === "file" && target !== input) target.files = files;
    else take([...files]);
  }, { signal });
  return box;
}
