// An input method builds a syllable key by key, and a consonant first lands on the syllable before
// its own: 민준 is typed ㅁ, 미, 민, 믽, 민주, 민준. Spelled as keys, each step is a prefix of the next.

const INITIALS = "ㄱ ㄲ ㄴ ㄷ ㄸ ㄹ ㅁ ㅂ ㅃ ㅅ ㅆ ㅇ ㅈ ㅉ ㅊ ㅋ ㅌ ㅍ ㅎ";
const VOWELS = "ㅏ ㅐ ㅑ ㅒ ㅓ ㅔ ㅕ ㅖ ㅗ ㅗㅏ ㅗㅐ ㅗㅣ ㅛ ㅜ ㅜㅓ ㅜㅔ ㅜㅣ ㅠ ㅡ ㅡㅣ ㅣ";
const FINALS =
  "ㄱ ㄲ ㄱㅅ ㄴ ㄴㅈ ㄴㅎ ㄷ ㄹ ㄹㄱ ㄹㅁ ㄹㅂ ㄹㅅ ㄹㅌ ㄹㅍ ㄹㅎ ㅁ ㅂ ㅂㅅ ㅅ ㅆ ㅇ ㅈ ㅊ ㅋ ㅌ ㅍ ㅎ";

const from = (first: number, keys: string): [string, string][] =>
  keys.split(" ").map((key, index) => [String.fromCharCode(first + index), key]);

/** The keys that type each part of a decomposed Korean syllable. */
export const HANGUL_KEYS: Record<string, string> = Object.fromEntries([
  ...from(0x1100, INITIALS),
  ...from(0x1161, VOWELS),
  ...from(0x11a8, FINALS),
  ...from(0x111a, "ㄹㅎ"),
  ...from(0x1121, "ㅂㅅ"),
]);
