// A side view to scale: two hubs, their bores, and one or two elements between them.
import { shape } from "./dom.js";
import { say } from "./words.js";

const WIDTH = 400;
const HEIGHT = 300;
const ROOM = { width: 230, height: 220 };

// Wedge bolts and taper adapters stand out beyond their hubs, and count in the catalogue's length.
const standsOut = (part, hub) => hub.fastening === "wedge" || (hub.fastening === "taper" && part.shape !== null);

function lengthsOf(part, isRubber) {
  const ends = [part.d1, part.d2];
  const hubs = ends.map((hub) => hub.hub_length_mm ?? part.element_diameter_mm / 3);
  const usualGap = part.element_diameter_mm * (part.elements > 1 || isRubber ? 0.32 : 0.08);
  const spare = part.length_mm === null ? usualGap : part.length_mm - hubs[0] - hubs[1];
  const standing = ends.filter((hub) => standsOut(part, hub)).length;
  const gap = standing ? Math.min(spare, usualGap) : spare;
  const beyond = ends.map((hub) => (standsOut(part, hub) ? (spare - gap) / standing : 0));
  return { hubs, gap, beyond, total: hubs[0] + hubs[1] + spare };
}

export function sideView(part, isRubber) {
  const { hubs, gap, beyond, total } = lengthsOf(part, isRubber);
  const scale = Math.min(ROOM.width / total, ROOM.height / part.outer_diameter_mm);
  const middle = ROOM.height / 2 + 14;
  const x = (mm) => WIDTH / 2 - 10 + (mm - total / 2) * scale;
  const y = (mm) => middle - (mm / 2) * scale;
  const disc = part.element_diameter_mm;
  const line = (kind, x1, y1, x2, y2) => shape("line", { class: kind, x1, y1, x2, y2 });
  const text = (at, words, anchor) => shape("text", { ...at, "text-anchor": anchor }, words);
  const block = (kind, from, to, diameter) =>
    shape("rect", { class: kind, x: x(Math.min(from, to)), y: y(diameter), width: Math.abs(to - from) * scale, height: diameter * scale });

  // `outward` is -1 for the left hub and 1 for the right.
  function hub(end, inner, outward, length, extra) {
    const [outer, tip] = [inner + outward * length, inner + outward * (length + extra)];
    const body = end.hub_diameter_mm ?? disc;
    const mouth = end.fastening === "taper" ? end.bore_mm * 0.82 : end.bore_mm;
    const corners = [[inner, mouth], [tip, end.bore_mm], [tip, -end.bore_mm], [inner, -mouth]];
    return [
      extra > 0 && block("spacer", outer, tip, Math.max(body * 0.55, end.bore_mm * 1.4)),
      block("hub", inner, outer, body),
      body < disc && block("hub", inner, inner + outward * length * 0.3, disc),
      shape("polygon", { class: "bore", points: corners.map(([along, across]) => `${x(along)},${y(across)}`).join(" ") }),
      text({ x: x(tip) + outward * 8, y: middle - 7 }, `⌀${end.bore_mm}`, outward < 0 ? "end" : "start"),
    ];
  }

  const left = beyond[0] + hubs[0];
  const right = left + gap;
  const leaf = Math.min(gap * 0.3, disc * 0.03);
  const leafAt = (at) => block("element", at - leaf / 2, at + leaf / 2, disc * 0.96);
  const between =
    part.elements > 1
      ? [block("spacer", left + gap * 0.28, right - gap * 0.28, disc), leafAt(left + gap * 0.14), leafAt(right - gap * 0.14)]
      : isRubber
        ? block("element", left + gap * 0.05, right - gap * 0.05, disc * 0.96)
        : leafAt(left + gap / 2);
  const [top, bottom, side] = [y(part.outer_diameter_mm), y(-part.outer_diameter_mm), x(total) + 66];
  return shape(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": say("drawing") },
    block("spacer", left, right, disc * 0.7),
    between,
    hub(part.d1, left, -1, hubs[0], beyond[0]),
    hub(part.d2, right, 1, hubs[1], beyond[1]),
    line("axis", x(0) - 50, middle, x(total) + 50, middle),
    [line("measure", side, top, side, bottom), [top, bottom].map((at) => line("measure", side - 6, at, side + 6, at))],
    text({ transform: `translate(${side + 20} ${middle}) rotate(-90)` }, `⌀${part.outer_diameter_mm}`, "middle"),
    part.length_mm !== null && [
      line("measure", x(0), bottom + 20, x(total), bottom + 20),
      [0, total].map((at) => line("measure", x(at), bottom + 14, x(at), bottom + 26)),
      text({ x: x(total / 2), y: bottom + 42 }, `${part.length_mm} mm`, "middle"),
    ],
  );
}
