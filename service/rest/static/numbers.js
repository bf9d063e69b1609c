// Numbers as the page's language writes them. The address and the requests always have a decimal point.
import { language, say } from "./words.js";

const PLAIN = /^[-+]?(\d+[.,]?\d*|[.,]\d+)(e[-+]?\d+)?$/i;
const ONE_GROUP = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

export const written = (value, options, lang = language()) => value.toLocaleString(lang, options);
export const asTyped = (value) => written(value, { useGrouping: false, maximumSignificantDigits: 15 });

const decimalSign = (lang) => written(0.5, {}, lang)[1];
export const withDecimalSign = (text) => text.replace(/(?<=\d)\.(?=\d)/g, decimalSign(language()));

// Gives the `value`, which is NaN if there is none. A text such as 2.250 or 2,250 has an `other` reading too.
export function readNumber(typed, lang = language()) {
  const text = typed.normalize("NFKC").trim().replace("−", "-");
  const [decimal, between] = decimalSign(lang) === "," ? [",", "."] : [".", ","];
  const plain = PLAIN.test(text) ? Number(text.replace(",", ".")) : NaN;
  const grouped = text.match(new RegExp(`^([-+]?[1-9]\\d{0,2}(?:[${between} ]\\d{3})+)(?:[${decimal}](\\d+))?$`));
  if (!grouped) return { value: plain, other: ONE_GROUP.test(text) ? Number(text.replace(/[.,]/, "")) : undefined };
  return { value: Number(`${grouped[1].replace(/[., ]/g, "")}.${grouped[2] ?? 0}`), other: Number.isNaN(plain) ? undefined : plain };
}

export function bothReadings(typed) {
  const { value, other } = readNumber(typed);
  return other !== undefined && say("twoReadings", asTyped(value), asTyped(other));
}
