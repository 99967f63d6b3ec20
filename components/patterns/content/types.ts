/** Plain text in which `backticks` mark code. The page and its Markdown both render it. */
export type Prose = string;

export interface Trap {
  /** Names its two files: `examples/<slug>/<id>.wrong.tsx` and `<id>.right.tsx`. */
  id: string;
  title: Prose;
  tryThis: Prose;
  why: Prose;
  /** Whether React Compiler makes the wrong version behave. A test compiles it to check. */
  compilerHidesIt: boolean;
  compiler: Prose;
}

export interface PatternContent {
  otherNames: string[];
  problem: Prose;
  idea: Prose;
  /** The files to show whole, from the project's root. The first starts open. */
  sources: string[];
  useWhen: Prose[];
  avoidWhen: Prose[];
  testing: Prose;
  traps: Trap[];
  questions: { question: Prose; answer: Prose }[];
  /** Its row in the table on `/patterns`. */
  comparison: { control: string; boilerplate: string; remountRisk: string; server: string };
}
