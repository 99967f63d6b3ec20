import { HANGUL_KEYS } from "./hangul";

/** What people type for the letters and marks that Unicode does not decompose. */
// prettier-ignore
const TYPED_AS: Record<string, string> = {
  ß: "ss", æ: "ae", œ: "oe", þ: "th", ð: "d", đ: "d", ɖ: "d", ɗ: "d", ø: "o", ɔ: "o", ł: "l",
  ı: "i", ɨ: "i", ħ: "h", ŧ: "t", ŋ: "n", ɲ: "n", ə: "e", ǝ: "e", ɛ: "e", ɓ: "b", ƒ: "f",
  ĸ: "k", ƙ: "k", ʉ: "u", ƴ: "y", ς: "σ", "‘": "'", "’": "'", ʻ: "'", ʼ: "'", "“": '"', "”": '"',
  "‐": "-", "–": "-", "—": "-", "−": "-",
  // Arabic letters that are written for one another, and their Persian forms.
  "\u0671": "\u0627", "\u0649": "\u064a", "\u06cc": "\u064a", "\u0629": "\u0647", "\u06a9": "\u0643",
  ...HANGUL_KEYS,
};

/** Text without a match for this folds by lowercasing alone. */
export const NON_ASCII = /[^\0-\x7f]/;
const EACH_NON_ASCII = /[^\0-\x7f]/g;
// Accents, optional Hebrew and Arabic marks, and invisible characters. Other marks stay: in
// Japanese or Hindi they make a different letter.
const IGNORED = /[\u0300-\u036f\u0591-\u05bd\u05c1\u05c2\u064b-\u0655\u0670]|\u0640|\p{DI}/gu;

/** Reduces text to what a plain keyboard types for it: `Søren Çelik` becomes `soren celik`. */
export function foldText(text: string): string {
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return text
    .normalize("NFKD")
    .toLowerCase()
    .replace(IGNORED, "")
    .replace(EACH_NON_ASCII, (letter) => TYPED_AS[letter] ?? foldByRange(letter))
    .normalize("NFC");
}

/** Katakana becomes hiragana, and Arabic and Persian digits become Latin. */
function foldByRange(letter: string): string {
  const code = letter.charCodeAt(0);
  if (code >= 0x30a1 && code <= 0x30f6) return String.fromCharCode(code - 0x60);
  return /[\u0660-\u0669\u06f0-\u06f9]/.test(letter) ? String(code & 0xf) : letter;
}
