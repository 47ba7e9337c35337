// Checks the stored files again, as the project's next revision.

import { post } from "./api.js";
import { fill, h } from "./dom.js";
import { go } from "./router.js";
import { may } from "./session.js";
import { failure, progress } from "./widgets.js";

export async function revise(check, changes, tab = "findings") {
  const from = location.hash.split("?")[0];
  const revision = await post(`checks/${check.id}/revisions`, changes);
  if (from === location.hash.split("?")[0]) go(`checks/${revision.id}/${tab}`, tab === "changes" ? { against: check.id } : {});
}

export function tryButton(check, fix) {
  if (!fix || !may("submit")) return null;
  const outcome = h("div");
  async function onclick(event) {
    event.stopPropagation();
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    fill(outcome, progress("Trying it").element);
    await revise(check, { trial: fix.trial }, "changes").catch((error) => fill(outcome, failure(error)));
    button.ariaDisabled = null;
  }
  const button = h("button.try", { type: "button", onclick }, `Try this fix: ${fix.what}`);
  return h("div", button, outcome);
}
