import type { User } from "../user";
import type { SortKey } from "../user-table";

export interface UserPage {
  items: User[];
  total: number;
}

/** What `GET /api/users` is asked for. */
export interface UsersView {
  q: string;
  sort: SortKey | null;
  dir: "asc" | "desc";
  department: string[];
  offset: number;
  limit: number;
}

export interface Department {
  name: string;
  count: number;
}

/** The longest search, in characters. Each word costs a pass over the rows. */
export const MAX_QUERY = 200;

/** The most users in one response, which keeps it under hosts' 4.5 MB cap. */
export const MAX_LIMIT = 10_000;
export const DEFAULT_LIMIT = 250;

export interface Notice {
  id: string;
  title: string;
  message: string;
}

export const NETWORKS = ["normal", "slow", "failing", "empty"] as const;
export const DIRECTORY_SIZES = [250, 10_000, 100_000] as const;

export interface DemoSettings {
  network: (typeof NETWORKS)[number];
  size: (typeof DIRECTORY_SIZES)[number];
  /** Reads work, and writes get a 503. It is off where it is missing. */
  failSaves?: boolean;
}

export const DEFAULT_DEMO: DemoSettings = { network: "normal", size: 250 };

/** Whether the API answers reads as it does for a new visitor. */
export function isDefaultDemo({ network, size }: DemoSettings): boolean {
  return network === DEFAULT_DEMO.network && size === DEFAULT_DEMO.size;
}

/** What a visitor has stored, and a reset would discard. */
export interface Stored {
  editedUsers: number;
  hasAvatar: boolean;
  /** Whether the request carried any cookie of this app's. */
  hasCookies: boolean;
}

/** On a response that sets a visitor's first cookie, which their browser may refuse to keep. */
export const FIRST_COOKIE_HEADER = "X-Hookboard-First-Cookie";

/** An error's body, after RFC 9457. `errors` has a message for each field at fault. */
export interface ProblemDetails {
  type: string;
  title: string;
  status: number;
  detail: string;
  errors?: Record<string, string>;
}
