// A side view. Diameters and lengths are to scale; bolts, slits and cones only show the kind of hub.
import { shape } from "./dom.js";
import { asTyped } from "./numbers.js";
import { say } from "./words.js";

const WIDTH = 460;
const HEIGHT = 340;
const ROOM = { width: 230, height: 200 };
const AXIS_Y = 165;

// Millimetres along the axis and across it, turned into shapes.
class Pen {
  constructor(length, diameter) {
    this.scale = Math.min(ROOM.width / length, ROOM.height / diameter);
    this.length = length;
  }

  x = (along) => WIDTH / 2 - 14 + (along - this.length / 2) * this.scale;
  y = (diameter) => AXIS_Y - (diameter / 2) * this.scale;
  polygon = (kind, corners) => shape("polygon", { class: kind, points: corners.map(([along, across]) => `${this.x(along)},${this.y(across)}`).join(" ") });
  band = (kind, from, to, upper, lower = -upper) => this.polygon(kind, [[from, upper], [to, upper], [to, lower], [from, lower]]);

  measureAlong(from, to, y, label) {
    const ticks = [from, to].map((at) => line("measure", this.x(at), y - 5, this.x(at), y + 5));
    return [line("measure", this.x(from), y, this.x(to), y), ticks, text(this.x((from + to) / 2), y - 7, label)];
  }

  measureAcross(diameter, x, label) {
    const ends = [this.y(diameter), this.y(-diameter)];
    const name = shape("text", { transform: `translate(${x + 17} ${AXIS_Y}) rotate(-90)`, "text-anchor": "middle" }, label);
    return [line("measure", x, ends[0], x, ends[1]), ends.map((at) => line("measure", x - 5, at, x + 5, at)), name];
  }
}

const line = (kind, x1, y1, x2, y2) => shape("line", { class: kind, x1, y1, x2, y2 });
const text = (x, y, words, anchor = "middle") => shape("text", { x, y, "text-anchor": anchor }, words);

// Wedge bolts and taper adapters stand out beyond their hubs, and count in the catalogue's length.
const standsOut = (part, hub) => hub.fastening === "wedge" || (hub.fastening === "taper" && part.shape !== null);

function lengthsOf({ part, element, dimensions }) {
  const ends = [part.d1, part.d2];
  const hubs = ends.map((hub) => hub.hub_length_mm ?? part.element_diameter_mm / 3);
  const isLong = part.elements > 1 || element === "rubber";
  const elementGap = dimensions.S?.value ?? part.element_diameter_mm * 0.08;
  const spacer = dimensions.LP?.value ?? part.element_diameter_mm * 0.16;
  const between = isLong ? 2 * elementGap + spacer : elementGap;
  const length = part.length_mm ?? dimensions.L?.value;
  const spare = length ? length - hubs[0] - hubs[1] : between;
  const standing = ends.filter((hub) => standsOut(part, hub)).length;
  const gap = standing ? Math.min(spare, between) : spare;
  const beyond = ends.map((hub) => (standsOut(part, hub) ? (spare - gap) / standing : 0));
  return { length, hubs, gap, beyond, elementGap: Math.min(elementGap, isLong ? gap / 2 : gap), total: hubs[0] + hubs[1] + spare };
}

// `outward` is -1 for the left hub and 1 for the right.
function hubShapes(pen, end, { name, inner, outward, length, extra, disc }) {
  const at = (share) => inner + outward * length * share;
  const tip = at(1) + outward * extra;
  const body = end.hub_diameter_mm ?? disc;
  const wall = (body - end.bore_mm) / 2;
  const boltCircle = end.bore_mm + wall;
  const isTaper = end.fastening === "taper";
  const mouth = isTaper ? end.bore_mm * 0.82 : end.bore_mm;
  const boreEnd = isTaper ? tip : at(1);
  const bothSides = (draw) => [1, -1].map(draw);
  const fastenings = {
    clamp: () => [
      line("slit", pen.x(at(0.42)), pen.y(body), pen.x(at(0.42)), pen.y(end.bore_mm)),
      shape("circle", { class: "bolt clamp", cx: pen.x(at(0.71)), cy: pen.y(boltCircle), r: Math.min(wall * 0.38, length * 0.2) * pen.scale }),
    ],
    wedge: () =>
      bothSides((side) => [
        pen.polygon("cone", [[at(0.3), side * (end.bore_mm + wall * 0.8)], [at(1), side * (end.bore_mm + wall * 0.25)], [at(1), side * end.bore_mm], [at(0.3), side * end.bore_mm]]),
        pen.band("bolt wedge", at(1), at(1) + outward * (extra || length * 0.15), side * (boltCircle + wall * 0.65), side * (boltCircle - wall * 0.25)),
      ]),
    flange: () => bothSides((side) => pen.band("hole", inner, at(1), side * body * 0.9, side * body * 0.8)),
  };
  const [labelX, anchor] = [pen.x(tip) + outward * 8, outward < 0 ? "end" : "start"];
  const hasKeyway = end.keyway_height_mm !== null;
  return [
    isTaper && extra > 0 && pen.band("spacer", at(1), tip, Math.max(body * 0.55, end.bore_mm * 1.4)),
    pen.band("hub", inner, at(1), body),
    body < disc && pen.band("hub", inner, at(0.3), disc),
    fastenings[end.fastening]?.(),
    hasKeyway && pen.band("keyway", inner, boreEnd, 2 * end.keyway_height_mm - end.bore_mm, 0),
    pen.polygon("bore", [[inner, mouth], [boreEnd, end.bore_mm], [boreEnd, -end.bore_mm], [inner, -mouth]]),
    text(labelX, AXIS_Y - 7, `${name} ⌀${asTyped(end.bore_mm)}`, anchor),
    text(labelX, AXIS_Y + 18, say(end.fastening), anchor),
    hasKeyway && text(labelX, AXIS_Y + 35, say("keywayOf", end.keyway_width_mm), anchor),
  ];
}

function elementShapes(pen, { part, element }, { left, right, elementGap }) {
  const disc = part.element_diameter_mm;
  const thickness = Math.min(elementGap * 0.6, disc * 0.03);
  const leaf = (middle) => pen.band("element", middle - thickness / 2, middle + thickness / 2, disc * 0.96);
  if (element === "rubber") return pen.band("element", left + elementGap, right - elementGap, disc * 0.96);
  if (part.elements === 1) return leaf((left + right) / 2);
  return [pen.band("spacer", left + elementGap, right - elementGap, disc), leaf(left + elementGap / 2), leaf(right - elementGap / 2)];
}

export function sideView(sheet) {
  const { part, dimensions } = sheet;
  const { length, hubs, gap, beyond, elementGap, total } = lengthsOf(sheet);
  const pen = new Pen(total, part.outer_diameter_mm);
  const disc = part.element_diameter_mm;
  const left = beyond[0] + hubs[0];
  const right = left + gap;
  const [top, bottom] = [pen.y(part.outer_diameter_mm), pen.y(-part.outer_diameter_mm)];
  const label = (value, ...symbols) => `${symbols.find((symbol) => dimensions[symbol]?.value === value) ?? ""} ${asTyped(value)}`.trim();
  return shape(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": say("drawing") },
    pen.band("spacer", left, right, disc * 0.7),
    elementShapes(pen, sheet, { left, right, elementGap }),
    hubShapes(pen, part.d1, { name: "d1", inner: left, outward: -1, length: hubs[0], extra: beyond[0], disc }),
    hubShapes(pen, part.d2, { name: "d2", inner: right, outward: 1, length: hubs[1], extra: beyond[1], disc }),
    line("axis", pen.x(0) - 60, AXIS_Y, pen.x(total) + 60, AXIS_Y),
    pen.measureAcross(part.outer_diameter_mm, pen.x(total) + 92, label(part.outer_diameter_mm, "D", "D2")),
    dimensions.S && pen.measureAlong(left, left + elementGap, top - 14, label(dimensions.S.value, "S")),
    part.d1.hub_length_mm && pen.measureAlong(beyond[0], left, bottom + 28, label(hubs[0], "LF", "LF1")),
    part.d2.hub_length_mm && pen.measureAlong(right, right + hubs[1], bottom + 28, label(hubs[1], "LF", "LF2")),
    length && pen.measureAlong(0, total, bottom + 60, label(length, "L", "LL")),
  );
}
