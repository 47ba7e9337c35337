// One mark's checks and their working: beside the lists, or over them on a narrow screen.

import { get } from "./api.js";
import { fill, h, svgFrom } from "./dom.js";
import { tryButton } from "./revise.js";
import { here, link, remember } from "./router.js";
import { may } from "./session.js";
import { askToWaive } from "./waivers.js";
import { badge, bar, disclosure, failure, modal, progress, quoting, ruleHeading } from "./widgets.js";

const wide = matchMedia("(min-width: 64rem)"); // as in check.css
const GROUPS = { fail: "Violations", undetermined: "Undetermined", waived: "Waived", pass: "Passes" };

export function memberPanel(check, signal, onClose) {
  let [turn, cameFrom] = [0, null];
  const element = h("aside.member", { "aria-label": "Checks of the chosen mark", tabindex: 0, onkeydown: ({ key }) => key === "Escape" && cameFrom?.focus() });

  async function show(member, filters, opener) {
    const mine = ++turn;
    cameFrom = opener;
    if (!member) return fill(element, h("p.empty", "Choose a mark to see its checks."));
    const body = h("div", progress("Loading").element);
    const title = h("h2", h("bdi", member.name), member.designation && [" ", h("span.muted", member.designation)]);
    const head = h("div.title", title, badge(member.status));
    if (wide.matches) {
      fill(element, head, body).scrollTop = 0;
      if (opener) element.focus({ preventScroll: true });
    }
    const content = get(`page/checks/${check.id}/member`, { mark: member.mark }).then((view) => checks(check, view, filters), failure);
    // A link to a mark waits for its screen, which closes any dialog as it appears.
    if (!opener) await content;
    if (mine !== turn || signal.aborted) return;
    if (!wide.matches) cover(member, head, body, opener);
    fill(body, await content);
  }

  function cover(member, head, body, opener) {
    head.append(h("button", { type: "button", onclick: () => dialog.close() }, "Close"));
    const dialog = modal("member", `Checks of ${member.name}`, head, body);
    dialog.addEventListener("close", () => {
      if (signal.aborted) return;
      remember({ ...here().query, member: null });
      onClose();
      opener?.focus();
    });
  }

  fill(element, h("p.empty", "Choose a mark to see its checks."));
  return { element, show, isBeside: () => wide.matches };
}

function checks(check, { facts, source, elevation, diagram, has_capacity, findings }, { clause, topic }) {
  const others = findings.filter(({ clauses, topic: own }) => (clause ? !clauses.includes(clause) : own !== topic));
  const groups = [
    [clause || topic?.replace(/./, (first) => first.toUpperCase()), findings.filter((finding) => !others.includes(finding)), true],
    ...Object.entries(GROUPS).map(([status, name]) => [name, others.filter((f) => f.status === status), status === "fail" || status === "waived" || findings.length === 1]),
  ];
  return [
    h("p.muted.small", [...facts, source].filter(Boolean).join(" · ")),
    diagram
      ? h("figure", svgFrom(diagram), h("figcaption.muted.small", "The nominal loads, then the shear and the moment that govern.", has_capacity && " A dashed line is the capacity."))
      : elevation && svgFrom(elevation),
    groups.filter(([, list]) => list.length).map(([name, list, open]) => [
      h("h3", name, " ", h("span.count", list.length)),
      list.map((finding) => disclosure(summary(finding), () => working(check, finding), open)),
    ]),
    diagram && elevation && svgFrom(elevation),
  ];
}

function summary(finding) {
  const { status, part, utilization } = finding;
  return [
    h("span.what", ruleHeading(finding), part && [" ", h("span.cite", `· ${part}`)]),
    h("span.result", badge(status), bar(utilization, status)),
  ];
}

function working(check, finding) {
  const { status, message, equation, steps, fix, options, trials, waiver, rule } = finding;
  const isOpen = status === "fail" || status === "undetermined";
  return [
    h("p", quoting(message)),
    (equation || steps.length > 0) && h("div.working", equation && h("p.muted", equation), steps.map((step, n) => h("p", step))),
    fix && h("p", h("b", "Fix: "), quoting(fix)),
    options.map((option) => h("p", h("b", "Option: "), option)),
    status === "fail" && trials.length > 0 && h("div.actions", trials.map((trial) => tryButton(check, trial))),
    waiver && h("p.notice.waived", waiver),
    h("div.actions.small",
      equation && h("a", { href: link("rules", { rule }) }, "See the rule"),
      isOpen && may("submit") && h("a", { href: link(`checks/${check.id}/missing`) }, "Give values"),
      isOpen && may("review") && h("button.link", { type: "button", onclick: () => askToWaive(check, finding) }, "Waive…")),
  ];
}
