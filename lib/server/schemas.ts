import "server-only";
import { z } from "zod";
import { DEFAULT_LIMIT, DIRECTORY_SIZES, MAX_LIMIT, MAX_QUERY, NETWORKS } from "../api/types";
import { formatCount } from "../hookboard/format-count";
import { countCharacters, FIELD_NAMES, FIELDS, type Field } from "../user";
import { SORT_KEYS } from "../user-table";
import { Problem } from "./problem";

// What browsers accept in an email field, with letters of any script, and a dot in the domain.
const ATOM = /[\p{L}\p{M}\p{N}!#$%&'*+/=?^_`{|}~-]+/u.source;
const LABEL = /(?!-)[\p{L}\p{M}\p{N}-]+(?<!-)/u.source;
const EMAIL = new RegExp(`^${ATOM}(?:\\.${ATOM})*@${LABEL}(?:\\.${LABEL})+$`, "u");

// Control characters and halves of an emoji. A bio may have line breaks and tabs.
const UNPRINTABLE = /[\p{Cc}\p{Cs}]/u;
const VISIBLE = /[^\s\p{DI}]/u;

function text(field: Field): z.ZodString {
  const { label, maxLength } = FIELDS[field];
  return z
    .string(`${label} must be text.`)
    .trim()
    .refine((value) => countCharacters(value) <= maxLength, {
      error: `${label} must be at most ${maxLength} characters.`,
      abort: true,
    })
    .superRefine((value, context) => {
      const [found] =
        UNPRINTABLE.exec(field === "bio" ? value.replace(/[\t\n\r]/g, "") : value) ?? [];
      if (found) context.addIssue(`${label} must not contain ${describeCharacter(found)}.`);
    });
}

/** These characters are invisible, so the message has to say which one to look for. */
function describeCharacter(character: string): string {
  if (character === "\t") return "a tab";
  if (character === "\n" || character === "\r") return "a line break";
  const code = `U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
  return /\p{Cs}/u.test(character) ? `half of an emoji (${code})` : `control characters (${code})`;
}

function name(field: Field): z.ZodString {
  return text(field).regex(VISIBLE, `${FIELDS[field].label} must not be empty.`);
}

/** An edit as a cookie holds it. What an earlier version accepted has to pass here for good. */
export const editSchema = z
  .strictObject({
    firstName: name("firstName"),
    lastName: name("lastName"),
    email: text("email").regex(EMAIL, "Email must be an address such as name@example.com."),
    department: text("department"),
    jobTitle: text("jobTitle"),
    bio: z.preprocess((bio) => (bio === null ? "" : bio), text("bio")),
  })
  .partial();

/** An edit as it is sent. Unicode's line and paragraph separators are line breaks too. */
export const patchSchema = editSchema.superRefine((edit, context) => {
  for (const field of FIELD_NAMES) {
    if (field === "bio" || !/[\p{Zl}\p{Zp}]/u.test(edit[field] ?? "")) continue;
    const message = `${FIELDS[field].label} must not contain a line break.`;
    context.addIssue({ code: "custom", path: [field], message });
  }
});

export const demoSchema = z.strictObject({
  network: z.enum(NETWORKS, `network must be one of ${NETWORKS.join(", ")}.`),
  size: z.literal(
    DIRECTORY_SIZES,
    `size must be one of the numbers ${DIRECTORY_SIZES.join(", ")}.`,
  ),
  failSaves: z.boolean("failSaves must be true or false.").optional(),
});

function wholeNumber(message: string, min: number, max: number): z.ZodType<number, string> {
  const isInRange = (number: number): boolean => number >= min && number <= max;
  return z.string().regex(/^\d+$/, message).transform(Number).refine(isInRange, message);
}

const LIMIT_RULE = `limit must be a whole number from 1 to ${formatCount(MAX_LIMIT)}.`;

export const listSchema = z.object({
  q: z
    .string()
    .refine((q) => countCharacters(q) <= MAX_QUERY, `q must be at most ${MAX_QUERY} characters.`)
    .default(""),
  sort: z
    .enum(SORT_KEYS, `sort must be one of ${SORT_KEYS.join(", ")}.`)
    .nullable()
    .default(null),
  dir: z.enum(["asc", "desc"], "dir must be asc or desc.").default("asc"),
  department: z.array(z.string()).default([]),
  offset: wholeNumber("offset must be a whole number, 0 or more.", 0, Infinity).default(0),
  limit: wholeNumber(LIMIT_RULE, 1, MAX_LIMIT).default(DEFAULT_LIMIT),
});

/** The fields that a GET answers and a PATCH cannot set. */
export const READ_ONLY = ["id", "name", "startDate", "avatarUrl"];

function explainExtra(key: string, readOnly: string[], known: string[]): string {
  if (readOnly.includes(key)) return `“${key}” is read-only. Leave it out.`;
  return `Unknown field “${key}”: it cannot be set. The fields are ${known.join(", ")}.`;
}

/** Returns the valid value, or throws a 400 with the first message for each field at fault. */
export function parse<Value>(
  schema: z.ZodType<Value>,
  input: unknown,
  readOnly: string[] = [],
): Value {
  const result = schema.safeParse(input);
  if (result.success) return result.data;

  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  const errors = new Map<string, string>();
  for (const issue of result.error.issues) {
    if (issue.code === "unrecognized_keys") {
      for (const key of issue.keys) errors.set(key, explainExtra(key, readOnly, known));
      continue;
    }
    const field = issue.path[0]?.toString();
    if (field === undefined) throw new Problem(400, "The body must be a JSON object.");
    if (!errors.has(field)) errors.set(field, issue.message);
  }
  throw new Problem(400, [...errors.values()].join(" "), Object.fromEntries(errors));
}
