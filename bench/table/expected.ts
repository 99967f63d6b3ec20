import { foldText } from "@/lib/table/fold-text";
import { KEYS, type Engine, type Key, type Row } from "./engines";

export interface View {
  key?: Key;
  isDescending?: boolean;
  text?: string;
  page?: number;
}

const { compare: collate } = new Intl.Collator("en", { numeric: true });

/** The emails that a view must show, worked out slowly and plainly, by each engine's own rules. */
export function expectedEmails(engine: Engine, rows: Row[], view: View): string[] {
  const { key, isDescending, text = "", page = 1 } = view;
  const isOurs = engine !== "TanStack";
  const fold = isOurs ? foldText : (value: string): string => value.toLowerCase();
  // TanStack compares code units, except that it reads runs of digits as numbers.
  const toUnits = (value: string): string =>
    fold(value).replace(/\d+/g, (digits) => `\0${digits.padStart(9, "0")}`);
  const compareUnits = (a: string, b: string): number => Number(a > b) - Number(a < b);
  const [prepare, compare] = isOurs ? [String, collate] : [toUnits, compareUnits];

  return rows
    .filter((row) => !text || KEYS.some((each) => fold(row[each]).includes(text)))
    .map((row) => ({ email: row.email, value: key ? prepare(row[key]) : "" }))
    .sort((a, b) => compare(a.value, b.value) * (isDescending ? -1 : 1))
    .slice((page - 1) * 10, page * 10)
    .map(({ email }) => email);
}
