import type { Prose } from "../patterns/types";

/** The tasks by which `/recipes` groups them. */
export const RECIPE_GROUPS = {
  lists: "Show a list from a server",
  forms: "Edit and upload",
  dialogs: "Ask before an action",
  existing: "Fix existing code",
};

export interface Recipe {
  /** Its folder, beside this file. Its `example.tsx` runs on the page. */
  slug: string;
  group: keyof typeof RECIPE_GROUPS;
  title: string;
  summary: Prose;
  /** The registry items that it uses. */
  items: string[];
  /** Other words that people search for it by. */
  keywords: string[];
  notes: Prose[];
  /** The files to show, for a recipe that is copied by hand. A leading slash is the root. */
  files?: string[];
  /** Makes it a registry item, whose code is in `components/recipes/<slug>`. */
  screen?: {
    component: string;
    /** The one file that reaches the backend. */
    backend: string;
    /** What an app has to put around it. */
    provider?: Prose;
  };
  /** Whether it has a page of its own in `app/`, and not the shared one. */
  hasOwnRoute?: boolean;
}
