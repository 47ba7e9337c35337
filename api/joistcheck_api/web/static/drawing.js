// The user's own sheets, or else the audit report's framing plans, with joists that can be chosen.

import { request } from "./api.js";
import { fill, h, svgFrom } from "./dom.js";
import { save } from "./downloads.js";
import { select } from "./forms.js";
import { LABELS, counted, failure } from "./widgets.js";

const STEPS = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };
const MOST_ZOOM = 16;

export function drawing(check, report, open) {
  if (!report.drawings.length) return null;
  const byName = new Map(report.members.map((member) => [member.name, member]));
  const levels = select(report.drawings.map(({ level }) => [level, level]));
  const sheet = h("div.sheet", { onkeydown, onclick: ({ target }) => choose(target.closest(".joist")) });
  const zoomButton = (sign, label, factor) => h("button", { type: "button", "aria-label": label, onclick: () => magnify(factor) }, sign);
  const caption = h("p.muted.small");
  const trouble = h("div");
  const own = "sheet" in report.drawings[0];
  const marksOn = report.drawings.map(({ marks }) => new Set(marks));
  const backdrops = new Map();
  let [joists, matching, selected, drawn, zoom, topic] = [[], new Set(), null, null, 1, ""];
  const memberOf = (joist) => byName.get(joist.dataset.mark);
  const reachable = () => joists.filter((joist) => matching.has(memberOf(joist)));
  const choose = (joist) => joist && open(memberOf(joist), joist);
  levels.ariaLabel = own ? "Sheet drawn" : "Level drawn";
  levels.addEventListener("change", paint);

  function paint() {
    if (drawn !== levels.selectedIndex) {
      drawn = levels.selectedIndex;
      const svg = svgFrom(report.drawings[drawn].svg);
      svg.setAttribute("role", "group");
      joists = [...svg.querySelectorAll(".joist")].filter(memberOf).map(enliven);
      joists.sort((a, b) => a.dataset.mark.localeCompare(b.dataset.mark, "en", { numeric: true }));
      fill(sheet, svg);
      magnify(0);
      if (own) underlay(svg, report.drawings[drawn].sheet);
    }
    // One joist is in the tab order, and the arrow keys reach the rest.
    const shown = reachable();
    const entry = joists.find((joist) => memberOf(joist) === selected) ?? shown[0] ?? joists[0];
    for (const joist of joists) {
      joist.classList.toggle("faded", !matching.has(memberOf(joist)));
      if (own) joist.dataset.shown = (!joist.matches(".spot") && memberOf(joist).topics[topic]) || joist.dataset.outcome;
      joist.setAttribute("aria-pressed", memberOf(joist) === selected);
      joist.setAttribute("tabindex", joist === entry ? 0 : -1);
    }
    const pieces = (list) => list.filter((joist) => !joist.matches(".spot")).length;
    caption.textContent = `${pieces(shown) < pieces(joists) ? `${pieces(shown)} of ` : ""}${counted(pieces(joists), "joist")}. Choose one to see its checks.`;
  }

  /** The sheet takes a moment to redraw, so the members show first. */
  async function underlay(svg, index) {
    if (!backdrops.has(index)) backdrops.set(index, request(`v1/checks/${check.id}/sheets/${index}`).then((answer) => answer.text()));
    try {
      const backdrop = svgFrom(await backdrops.get(index));
      backdrop.setAttribute("class", "backdrop");
      backdrop.setAttribute("aria-hidden", true);
      svg.prepend(backdrop);
    } catch (error) {
      backdrops.delete(index);
      fill(trouble, failure(error, "The sheet cannot be drawn under the members."));
    }
  }

  const download = () => request(`v1/checks/${check.id}/report`, { format: "markup" }).then(save, (error) => fill(trouble, failure(error)));

  function magnify(factor) {
    const before = zoom;
    zoom = Math.min(Math.max(zoom * factor, 1), MOST_ZOOM);
    const middle = [sheet.scrollLeft + sheet.clientWidth / 2, sheet.scrollTop + sheet.clientHeight / 2].map((at) => (at * zoom) / before);
    sheet.style.setProperty("--zoom", zoom);
    sheet.scrollTo(middle[0] - sheet.clientWidth / 2, middle[1] - sheet.clientHeight / 2);
    // The middle of a user's sheet may be blank, so the first step goes toward a member.
    if (own && before === 1 && zoom > 1) bringIntoView(joists.find((joist) => memberOf(joist) === selected) ?? reachable()[0]);
  }

  function bringIntoView(joist) {
    if (!joist) return;
    const [box, frame] = [joist, sheet].map((each) => each.getBoundingClientRect());
    sheet.scrollBy((box.left + box.right - frame.left - frame.right) / 2, (box.top + box.bottom - frame.top - frame.bottom) / 2);
  }

  function onkeydown(event) {
    const joist = event.target.closest(".joist");
    const shown = reachable();
    if (event.key in STEPS) shown.at((shown.indexOf(joist) + STEPS[event.key]) % shown.length)?.focus();
    else if (event.key === "Enter" || event.key === " ") choose(joist);
    else return;
    event.preventDefault();
  }

  /** Turns to a drawing that has one of these, unless the present one has. */
  function turnTo(members) {
    const has = (marks) => members.some(({ mark }) => marks.has(mark));
    if (drawn !== null && has(marksOn[drawn])) return true;
    const first = members.find(({ mark }) => marksOn.some((marks) => marks.has(mark)));
    if (first) levels.selectedIndex = marksOn.findIndex((marks) => marks.has(first.mark));
    return Boolean(first);
  }

  const title = own ? "Your drawing" : "Framing plan";
  const element = h(`section.drawing${own ? ".own" : ""}`, { "aria-label": title },
    h("div.toolbar", h("h2", title), caption, report.drawings.length > 1 && levels, zoomButton("−", "Zoom out", 1 / 2), zoomButton("+", "Zoom in", 2)),
    sheet,
    own && h("div.key.small",
      ["fail", "undetermined", "waived", "pass"].map((status) => h(`span.${status}`, h("i"), LABELS[status])),
      h("button.link", { type: "button", onclick: download }, "Download the marked-up drawing")),
    trouble);
  return {
    element,
    show(members, filters) {
      [matching, topic] = [new Set(members), filters.topic];
      element.hidden = !turnTo(members) && !own;
      levels.disabled = !own && Boolean(filters.level);
      paint();
    },
    select(member) {
      selected = member;
      if (member) turnTo([member]);
      paint();
    },
  };
}

/** Gives a joist a name, and a band behind it that is wide enough to hit. */
function enliven(joist) {
  const band = joist.querySelector("path").cloneNode();
  band.setAttribute("class", "band");
  joist.querySelector("title").after(band);
  joist.setAttribute("role", "button");
  joist.setAttribute("aria-label", joist.querySelector("title").textContent);
  return joist;
}
