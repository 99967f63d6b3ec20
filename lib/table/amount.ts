const SPACE = String.raw`[\s\u061c\u200e\u200f]*`;
const SIGN = String.raw`([-+−]?)${SPACE}`;
// Letters are listed, not matched by shape, or "SKU 12" and "ABC 7" would sort as money.
const WORDS = "USD|EUR|GBP|JPY|CNY|INR|CAD|AUD|CHF|SEK|NOK|DKK|PLN|kr\\.?|zł|Kč|Ft|lei|Rp|円|元|원";
const UNIT = String.raw`(?:(?:[A-Z]{0,2}\p{Sc}[A-Z]{0,2}|\p{sc=Arab}\.\p{sc=Arab}\.|[%٪‰]|${WORDS})${SPACE})?`;
/** A Latin, Arabic or Indic digit near the start, and little else. */
const MAY_BE_AMOUNT =
  /^.{0,8}?[\d\u0660-\u0669\u06f0-\u06f9\u0966-\u096f\u09e6-\u09ef][^a-z]{0,40}.{0,4}$/;

/**
 * Makes a reader for text that is wholly an amount as `locale` writes it: `$1,200`, `-3%` or
 * `($5.00)` in English, `1.234,50 €` in German. It gives plain digits, such as `-1234.50`, or null.
 */
export function createAmountReader(locale: string): (text: string) => string | null {
  // Loading a locale's number format takes as long as a sort, and most columns never need it.
  let read: ReturnType<typeof learnFormat> | undefined;
  return (text) => (MAY_BE_AMOUNT.test(text) ? (read ??= learnFormat(locale))(text) : null);
}

function learnFormat(locale: string): (text: string) => string | null {
  const format = new Intl.NumberFormat([locale, "en"]);
  const parts = format.formatToParts(1234567.8);
  const [group = ",", decimal = "."] = ["group", "decimal"].map(
    (type) => parts.find((part) => part.type === type)?.value,
  );
  // People type a plain space or apostrophe where the locale has a finer one.
  const between = /\s/.test(group) ? "\\s" : /['’]/.test(group) ? "['’]" : `[${group}]`;
  // India groups by twos: 12,34,567.
  const inner = parts[0]!.value.length === 2 ? "{2,3}" : "{3}";
  const whole = `[1-9]\\d{0,2}(?:${between}\\d${inner})*${between}\\d{3}|\\d*`;
  const number = `(?=[${decimal}]?\\d)(${whole})(?:[${decimal}](\\d+))?${SPACE}`;
  const amount = new RegExp(`^(\\()?${SPACE}${SIGN}${UNIT}${SIGN}${number}${UNIT}(\\))?$`, "u");

  const numerals = Array.from({ length: 10 }, (_, digit) => format.format(digit));
  const toLatin = (text: string): string =>
    text.replace(/(?!\d)\p{Nd}/gu, (numeral) => String(numerals.indexOf(numeral)));

  return (text) => {
    const match = amount.exec(numerals[0] === "0" ? text : toLatin(text));
    if (!match) return null;
    const [, opening, signBefore, signAfter, digits = "", fraction, closing] = match;
    if (!opening !== !closing || (signBefore && signAfter)) return null;
    const sign = opening || /[-−]/.test(`${signBefore}${signAfter}`) ? "-" : "";
    return sign + digits.replace(/\D/g, "") + (fraction ? `.${fraction}` : "");
  };
}
