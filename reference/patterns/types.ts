import type { WidgetId } from "@/components/xray/widgets";
import type { Slug } from "./list";

/** Plain text in which `backticks` mark code. The page and its Markdown both render it. */
export type Prose = string;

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
  /** Where the dashboard uses it. */
  widgets: WidgetId[];
  otherNames: string[];
  /** Words that people search for it by, and that its page may not use. */
  keywords: string[];
  problem: Prose;
  idea: Prose;
  /** What the full hook adds to `minimal.tsx`, and why. */
  fullHookAdds: Prose[];
  /** Where the pattern's name comes from. */
  naming: Prose;
  usedBy: { title: string; url: string; note: Prose }[];
  reading: { title: string; url: string }[];
  /** The files to show whole, from the project's root. The first starts open. */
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
