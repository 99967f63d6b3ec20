import type { WidgetId } from "@/components/xray/widgets";
import type { Slug } from "./list";

/** Plain text in which `backticks` mark code. The page and its Markdown both render it. */
export type Prose = string;

/** From the first line that has one text to the next that has the other. With one text, that line. */
export type LineRange = [from: string, to?: string];

export interface Trap {
  /**
   * Names its files: `<id>.wrong.tsx`, `.right.tsx`, `.other.tsx` and `.check.ts`. Learners' drafts
   * are stored under it, so it is unique among all patterns and never changes.
   */
  id: string;
  title: Prose;
  /** The symptoms that people search for it by. */
  keywords?: string[];
  tryThis: Prose;
  hint: Prose;
  why: Prose;
  /** Whether React Compiler makes the wrong version behave. A test compiles it to check. */
  compilerHidesIt: boolean;
  compiler: Prose;
  /** The rule in Next's default ESLint config that reports the wrong version. A test lints it. */
  lintRule: string | null;
  /** Whether `no-unstable-component-from-hook` reports the wrong version. */
  isFoundByOurRule?: boolean;
  /** More about linting. */
  lint?: Prose;
  /** A second fix that is worth reading, with its files in the pattern's folder. */
  alternative?: { title: string; text: Prose; files: string[] };
}

export interface PatternContent {
  title: string;
  /** The idea in one sentence. */
  summary: string;
  /** The registry items that carry it. */
  items: string[];
  otherNames: string[];
  /** Words that people search for it by, and that its page may not use. */
  keywords: string[];
  problem: Prose;
  idea: Prose;
  /** The lines to mark in `before.tsx` and `after.tsx`. Those of `after.tsx` also open the page. */
  keyLines: { before: LineRange[]; after: LineRange[] };
  /** What the full hook adds to `minimal.tsx`, and why. */
  fullHookAdds: Prose[];
  /** The articles that it comes from, if any, and what ours does otherwise. */
  origin?: { articles: { title: string; author: string }[]; differences: Prose };
  /** Where the pattern's name comes from. */
  naming: Prose;
  usedBy: { title: string; url: string; note: Prose }[];
  reading: { title: string; url: string }[];
  /** The files to show whole, from the project's root. The first is showing. */
  sources: string[];
  useWhen: Prose[];
  avoidWhen: Prose[];
  testing: Prose;
  traps: Trap[];
  questions: { question: Prose; answer: Prose }[];
  /** The tasks for which the chooser leads here. */
  advice: Advice[];
  /** Its row in the table on `/patterns`. */
  comparison: { control: string; boilerplate: string; remountRisk: string; server: string };
}

export interface Pattern extends PatternContent {
  slug: Slug;
  /** Where the dashboard uses it. */
  widgets: WidgetId[];
}

export type Topic = "data" | "widget" | "overlay" | "parts" | "behavior" | "anywhere" | "logic";

/** One kind of task that a pattern suits. */
export interface Advice {
  topic: Topic;
  /** The task, in the words of someone who has it. */
  task: string;
  why: Prose;
  /** What comes second, and when it comes first. */
  second: [choice: Slug | Plain, when: Prose];
  /** The paths of the hooks and recipes that do this task. */
  readyMade?: `/${"hooks" | "recipes"}/${string}`[];
}

export type Plain =
  | "server-component"
  | "plain-component"
  | "plain-hook"
  | "reducer"
  | "external-store"
  | "plain-function";
