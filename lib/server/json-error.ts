import "server-only";
import { printParseErrorCode, visit } from "jsonc-parser";

const MISSING: Record<string, string> = {
  PropertyNameExpected: "a field's name, in double quotes",
  ValueExpected: "a value",
  ColonExpected: "a colon",
  CommaExpected: "a comma",
  CloseBraceExpected: "a closing }",
  CloseBracketExpected: "a closing ]",
  UnexpectedEndOfString: "a closing quote",
};

/** Says where text that `JSON.parse` has refused goes wrong, and how. */
export function explainJsonError(text: string): string {
  const [code, offset] = findFirstError(text);
  const before = text.slice(0, offset).trimEnd();
  if (before.endsWith(",") && /[}\]]/.test(text[offset] ?? "")) {
    return `${locate(text, before.length - 1)}, there is a trailing comma. Remove it.`;
  }
  return `${locate(text, offset)}, ${describe(code, text.slice(offset))}.`;
}

function describe(code: string, rest: string): string {
  if (MISSING[code]) return `it needs ${MISSING[code]}`;
  if (code.includes("Comment")) return "there is a comment, which JSON does not allow";
  if (code === "InvalidCharacter")
    return "a text holds a line break or a tab. Write it as \\n or \\t";
  if (/Escape|Unicode/.test(code)) return "a text holds a bad escape. Write a backslash as \\\\";
  const found = `“${/^[^\s,:]{1,20}/u.exec(rest)?.[0] ?? rest.slice(0, 1)}”`;
  if (code === "EndOfFileExpected") return `${found} comes after the end`;
  return `${found} is not JSON. Names and text go in straight double quotes`;
}

function findFirstError(text: string): [code: string, offset: number] {
  const errors: [string, number][] = [];
  try {
    const onError = (code: number, offset: number): unknown =>
      errors.push([printParseErrorCode(code), offset]);
    visit(text, { onError }, { disallowComments: true });
  } catch {
    // Nested too deeply for the stack.
  }
  return errors[0] ?? ["ValueExpected", text.length];
}

function locate(text: string, offset: number): string {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return `at line ${lines.length}, column ${[...lines.at(-1)!].length + 1}`;
}
