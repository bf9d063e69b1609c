// Figures as the service's own messages round them.
import { withDecimalSign, written } from "./numbers.js";
import { ROUNDING } from "./translations.js";
import { say } from "./words.js";

// A catalogue figure keeps its digits.
export const printed = (value) => written(value, { maximumSignificantDigits: 10 });

export function significant(value, name = "") {
  const roundingMode = ROUNDING[name.split("_").find((word) => Object.hasOwn(ROUNDING, word))] ?? "halfExpand";
  return written(value, { maximumSignificantDigits: 4, roundingMode });
}

// A margin is never shown as more than it is.
export const margin = (value) => `× ${written(Math.floor(value * 100 + 1e-6) / 100, { minimumFractionDigits: 2 })}`;

export function withUnit(value, unit) {
  if (unit === "JPY") return `¥${printed(value)}`;
  if (unit === "kg·m²") return `${printed(value * 1e6)} × 10⁻⁶ kg·m²`;
  return [typeof value === "number" ? printed(value) : value && withDecimalSign(value), unit].filter((one) => one !== null).join(unit === "°" ? "" : " ");
}

const UNITS = { permissible_torque_nm: "N·m", torsional_stiffness_nm_rad: "N·m/rad", inertia_kgm2: "kg·m²", outer_diameter_mm: "mm", length_mm: "mm", list_price_jpy: "JPY" };

export function partFigure(part, name) {
  if (part[name] === null) return "–";
  return withUnit(part[name], UNITS[name]) + (part.suspect_figures.includes(name) ? ` (${say("suspect")})` : "");
}
