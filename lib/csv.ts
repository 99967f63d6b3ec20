// A spreadsheet runs a cell that starts with one of these, quoted or not. Where its list separator
// is a semicolon, it also starts a new cell after each one.
const FORMULA = /(^|;)(?=[\t\r]|[\s"]*[=+\-@＝＋－＠])/g;
/** Text that a spreadsheet would turn into a number or a date, such as "007" or "3/4". */
const NUMERIC = /^\d[\d\s.,:/%-]*(?:e[-+]?\d+)?$/i;

/** A Date is written as its day, and text so that a spreadsheet takes it for text. */
export type CsvCell = string | Date | null;

/** A CSV file as Excel expects it: a byte-order mark to say UTF-8, quoted cells, and CRLF. */
export function toCsv(rows: readonly (readonly CsvCell[])[]): string {
  return `\ufeff${rows.map((row) => `${row.map(toField).join(",")}\r\n`).join("")}`;
}

function toField(cell: CsvCell): string {
  if (cell instanceof Date) return cell.toISOString().slice(0, 10);
  if (!cell) return "";
  const text = NUMERIC.test(cell) ? `'${cell}` : cell.replace(FORMULA, "$1'");
  return `"${text.replaceAll('"', '""')}"`;
}
