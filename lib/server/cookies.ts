import "server-only";
import { createHash } from "node:crypto";
import type { z } from "zod";
import { DEFAULT_DEMO, type DemoSettings } from "../api/types";
import { sniffImageFormat } from "../hookboard/image-format";
import { CURRENT_USER_ID, isEmpty, type UserEdit } from "../user";
import { Problem } from "./problem";
import { demoSchema, editSchema } from "./schemas";

// Every value starts with its format's version. docs/api.md describes the formats.
const V1 = "1.";
const DEMO = "hb_demo";
const MARK = "hb_mark";
const AVATAR = "hb_avatar";
const EDIT = /^hb_(user-[1-9]\d{0,5})$/;

export const AVATAR_PATH = `/api/users/${CURRENT_USER_ID}/avatar`;

/** Of the 4 kB for site-wide cookies, what is left once the demo settings and mark have room. */
const EDITS_BUDGET = 3900;

/** The largest image whose cookie, in base64 and with its attributes, fits in 4,096 bytes. */
export const MAX_AVATAR_BYTES = 2900;

export interface Cookie {
  name: string;
  value: string;
}

/** A cookie to set, or with a null value, to delete. */
export interface CookieChange {
  name: string;
  value: string | null;
  path?: string;
}

/** Everything the API knows about whoever is asking. */
export interface Visitor {
  demo: DemoSettings;
  edits: Map<string, UserEdit>;
  avatarMark: string | null;
  avatar: Uint8Array<ArrayBuffer> | null;
}

/** Reads a visitor from their cookies, passing over any that is damaged or of another version. */
export function readVisitor(cookies: Cookie[]): Visitor {
  const visitor: Visitor = { demo: DEFAULT_DEMO, edits: new Map(), avatarMark: null, avatar: null };
  for (const { name, value } of cookies) {
    if (!value.startsWith(V1)) continue;
    const payload = value.slice(V1.length);
    const userId = EDIT.exec(name)?.[1];
    const edit = userId && decodeJson(editSchema, payload);
    if (edit) visitor.edits.set(userId, edit);
    if (name === DEMO) visitor.demo = decodeJson(demoSchema, payload) ?? DEFAULT_DEMO;
    if (name === MARK && /^[\da-f]{8}$/.test(payload)) visitor.avatarMark = payload;
    if (name === AVATAR) visitor.avatar = decodeAvatar(payload);
  }
  return visitor;
}

/** Whether any cookie is this app's, which shows that the browser keeps them. */
export function hasOwnCookie(cookies: Cookie[]): boolean {
  return cookies.some(({ name }) => name === DEMO || name === MARK || EDIT.test(name));
}

/** Stores the demo settings. */
export function demoCookie(demo: DemoSettings): CookieChange {
  return { name: DEMO, value: encodeJson(demo) };
}

/** Stores one user's changed fields, or throws a Problem when the cookies have no room for them. */
export function editCookie(visitor: Visitor, userId: string, edit: UserEdit): CookieChange {
  const name = `hb_${userId}`;
  if (isEmpty(edit)) return { name, value: null };

  const after = measure(new Map(visitor.edits).set(userId, edit));
  // Saves from two tabs at once can overshoot; an edit that frees room must still go through.
  if (after > EDITS_BUDGET && after > measure(visitor.edits)) {
    throw new Problem(
      413,
      "Your edits fill the 4 kB of cookies that hold them. Shorten this one, or use Reset in the demo controls to clear them all.",
    );
  }
  return { name, value: encodeJson(edit) };
}

/** Stores an avatar and the mark that goes into its URL, or with null, deletes both. */
export function avatarCookies(image: Buffer | null): CookieChange[] {
  const mark = image && markOf(image);
  return [
    {
      name: AVATAR,
      path: AVATAR_PATH,
      value: image && `${V1}${mark}.${image.toString("base64url")}`,
    },
    { name: MARK, value: mark && V1 + mark },
  ];
}

/** Deletes all of this app's cookies, damaged ones too, and none of another app on this host. */
export function resetCookies(cookies: Cookie[]): CookieChange[] {
  const edits = cookies.map(({ name }) => name).filter((name) => EDIT.test(name));
  return [...[DEMO, ...edits].map((name) => ({ name, value: null })), ...avatarCookies(null)];
}

/** The `Set-Cookie` header for a change. */
export function toHeader({ name, value, path = "/" }: CookieChange, isHttps: boolean): string {
  const maxAge = value === null ? 0 : 365 * 24 * 60 * 60;
  const secure = isHttps ? "; Secure" : "";
  return `${name}=${value ?? ""}; Path=${path}; Max-Age=${maxAge}; HttpOnly; SameSite=Lax${secure}`;
}

/** The bytes that these edits add to a request's Cookie header. */
function measure(edits: Map<string, UserEdit>): number {
  return [...edits].map(([id, edit]) => `hb_${id}=${encodeJson(edit)}; `).join("").length;
}

function encodeJson(value: object): string {
  return V1 + Buffer.from(JSON.stringify(value)).toString("base64url");
}

function decodeJson<Value>(schema: z.ZodType<Value>, payload: string): Value | undefined {
  try {
    const text = new TextDecoder("utf-8", { fatal: true }).decode(
      Buffer.from(payload, "base64url"),
    );
    return schema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

function decodeAvatar(payload: string): Uint8Array<ArrayBuffer> | null {
  const [mark, data = ""] = payload.split(".");
  const image = new Uint8Array(Buffer.from(data, "base64url"));
  return markOf(image) === mark && sniffImageFormat(image) === "WebP" ? image : null;
}

/** A short hash of an avatar: its version in the URL, and the check against damage. */
export function markOf(image: Uint8Array): string {
  return createHash("sha256").update(image).digest("hex").slice(0, 8);
}
