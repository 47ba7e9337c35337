// Granting and revoking waivers, and the project's record of them.

import { getAll, post } from "./api.js";
import { announce, h } from "./dom.js";
import { field, form, textBox } from "./forms.js";
import { refresh } from "./router.js";
import { may } from "./session.js";
import { badge, modal, quoting, table } from "./widgets.js";

const subject = ({ member, part }) => (part ? `${member} (${part})` : member);

export async function waiversTab({ check, report }) {
  const record = await getAll(`checks/${check.id}/waivers`);
  const revoked = new Set(record.map((entry) => entry.revokes));
  const how = may("review") ? "To grant one, open a mark under Findings and choose Waive." : "Only a token with the review role can grant one.";
  function status(entry) {
    if (entry.revokes) return `Revokes ${entry.revokes}`;
    if (revoked.has(entry.number)) return "Granted, then revoked";
    const revoke = h("button.link", { type: "button", "aria-label": `Revoke waiver ${entry.number}`, onclick: () => askToRevoke(check, entry) }, "Revoke…");
    return [`Granted on revision ${entry.revision}`, may("review") && h("div", revoke)];
  }
  return h("div.tab",
    h("h2", "In this revision"),
    h("p.muted", `A waiver accepts one finding, and lapses when that finding's numbers change. ${how}`),
    report.waivers.length
      ? table("cards", ["Mark", "State", "Note"], report.waivers, (waiver) =>
        [subject(waiver), badge(waiver.state === "in_force" ? "waived" : "unchecked", waiver.label), quoting(waiver.note, String)])
      : h("p", "No waivers."),
    record.length > 0 && [
      h("h2", "The project's record"),
      table("cards", ["No.", "Finding", "Reason", "By", "Entry"], record, (entry) => [
        entry.number,
        [subject(entry), h("div.cite", entry.rule)],
        entry.reason,
        [entry.by, h("div.cite", `${entry.date}, recorded by ${entry.recorded_by}`)],
        status(entry),
      ]),
    ]);
}

export function askToWaive(check, finding) {
  const about = [h("p", h("b", subject(finding)), ` · ${finding.cite}`), h("p", quoting(finding.message))];
  askToSign("Waive this finding", about, "Grant the waiver", "The waiver is granted.",
    async (signed) => {
      for (const which of finding.waives) await post(`checks/${check.id}/waivers`, { ...which, ...signed });
    });
}

function askToRevoke(check, entry) {
  const about = h("p", `${entry.rule} on ${subject(entry)} counts again, in every revision. The grant stays in the record.`);
  askToSign(`Revoke waiver ${entry.number}`, about, "Revoke the waiver", "The waiver is revoked.",
    (signed) => post(`checks/${check.id}/waivers/${entry.number}/revocation`, signed));
}

function askToSign(title, about, action, done, send) {
  const by = field("Engineer", textBox("", { required: true, maxlength: 4000, autocapitalize: "words" }), "Who decides. Every report shows the name and the reason.");
  const reason = field("Reason", h("textarea", { rows: 3, required: true, maxlength: 4000 }));
  async function sign() {
    const blank = [by, reason].filter(({ control }) => !control.value.trim());
    for (const each of blank) each.refuse("This cannot be blank.");
    if (blank.length) return;
    // The signer's own date: in the evening, the service's may be tomorrow's.
    const now = new Date();
    const date = new Date(now - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
    await send({ by: by.control.value, reason: reason.control.value, date });
    dialog.close();
    announce(done);
    refresh();
  }
  const dialog = modal("signing", title, h("h2", title), about, form(action, sign, [by, reason], { cancel: () => dialog.close() }));
}
