// The findings tab: the topics, then filters over the drawing, the violations and the members, and one mark's checks.

import { fill, h } from "./dom.js";
import { drawing } from "./drawing.js";
import { filterBar, matcher } from "./filters.js";
import { memberTable, violationList } from "./lists.js";
import { memberPanel } from "./member.js";
import { remember } from "./router.js";
import { topicTable } from "./verdict.js";
import { counted, number } from "./widgets.js";

export function findingsTab({ check, report, query, signal }) {
  if (!report.members.length) return h("p.empty", "The plan has no members.");
  const byMark = new Map(report.members.map((member) => [member.mark, member]));
  // What an option sets aside opens like a mark, for its waiver, but is not listed as one.
  const listed = report.members.filter(({ mark, quantity }) => quantity || !report.set_aside.some((each) => each.mark === mark));
  const tally = h("p.tally.muted", { role: "status" });
  const lists = h("div");
  const panel = memberPanel(check, signal, () => select(null));
  const plan = drawing(check, report, open);
  const filters = filterBar(report, query, apply);
  let selected = byMark.get(query.member);

  function select(member) {
    selected = member;
    for (const row of lists.querySelectorAll("[data-mark]")) row.classList.toggle("selected", row.dataset.mark === member?.mark);
    plan?.select(member);
  }

  function open(member, opener) {
    select(member);
    remember({ ...filters.values(), member: member.mark });
    panel.show(member, filters.values(), opener);
  }

  function draw() {
    const values = filters.values();
    const members = listed.filter(matcher(report, values));
    const [some, all] = [members, listed].map((list) => new Set(list.filter((member) => member.quantity).map((member) => member.drawn_mark ?? member.mark)).size);
    tally.textContent = `${some < all ? `${number(some)} of ` : ""}${counted(all, "mark")}`;
    plan?.show(members, values);
    const choose = { open, isSelected: (member) => member === selected };
    fill(lists, members.length
      ? [violationList(check, report, members, values, choose), memberTable(report, members, values, choose)]
      : h("p.empty", "No mark matches these filters."));
    return members;
  }

  function apply() {
    const members = draw();
    remember(filters.values());
    if (!panel.isBeside()) return;
    select(members.includes(selected) ? selected : members[0]);
    panel.show(selected, filters.values());
  }

  const members = draw();
  // Beside the lists there is room to show the worst mark unasked; on a phone it would cover them.
  select(selected ?? (panel.isBeside() ? members[0] : null));
  if (selected) panel.show(selected, filters.values());
  filters.element.append(tally);
  return h("div.findings", h("div.results", topicTable(report, filters.chooseTopic), filters.element, plan?.element, lists), panel.element);
}
