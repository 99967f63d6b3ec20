import type { Slug } from "@/reference/patterns/list";
import type { PatternContent, Prose, Trap } from "../patterns/types";

/** When no pattern is the best choice. */
export const PLAIN = {
  "plain-component": {
    title: "A plain component",
    idea: "When nothing outside needs the state, keep it inside and take props. A disclosure or a copy button needs no hook of its own, and a Server Component can render it.",
  },
  "plain-hook": {
    title: "A plain hook",
    idea: "When callers share logic and no markup, return values and functions. `usePaging` is one. Reach for a pattern only once callers repeat the same wiring.",
  },
} satisfies Record<string, { title: string; idea: Prose }>;

export type Advice = Slug | keyof typeof PLAIN;

export interface Question {
  ask: string;
  /** Each answer's label, and where it leads. */
  answers: Record<string, Question | Advice>;
}

/** The questions that lead to a pattern. */
export const FIRST_QUESTION: Question = {
  ask: "Who owns the markup?",
  answers: {
    "The reusable code": {
      ask: "Must the caller reach the state?",
      answers: {
        Yes: {
          ask: "How many parts?",
          answers: {
            One: "component-and-props",
            "A few, always wired alike": "render-hooks",
            "Many, arranged freely": "compound-with-hook",
          },
        },
        No: {
          ask: "How many parts?",
          answers: { One: "plain-component", "Several, nested": "context-over-clone" },
        },
      },
    },
    "The caller": {
      ask: "What does the hook bring?",
      answers: {
        "Which state to show": "render-functions",
        "Behavior on one element": "bind-to-ref",
        "Several behaviors at once": "composed-behaviors",
        "Something made once": "lazy-state",
        "Only values": "plain-hook",
      },
    },
  },
};

/** The columns of the table that compares the patterns. */
export const CRITERIA: [key: keyof PatternContent["comparison"], label: string][] = [
  ["control", "Caller’s control"],
  ["boilerplate", "Boilerplate"],
  ["remountRisk", "Remount risk"],
  ["server", "From Server Components"],
];

/** Opens the paragraph on whether React Compiler saves you from a trap. */
export function compilerVerdict({ compilerHidesIt }: Trap): string {
  return compilerHidesIt ? "React Compiler hides this one." : "React Compiler does not save you.";
}
