import type { Heading } from "../pages/heading";
import type { Hook } from ".";

export const HOOK_SECTIONS = {
  example: { id: "example", title: "Example" },
  install: { id: "install", title: "Install" },
  api: { id: "api", title: "API" },
  edges: { id: "edges", title: "At the edges" },
  source: { id: "source", title: "Source" },
} satisfies Record<string, Heading>;

/** The headings of a hook's page, for its contents list and the search. */
export function outlineHook({ exports }: Hook): Heading[] {
  const { example, install, api, edges, source } = HOOK_SECTIONS;
  const names = exports.map(({ name }) => ({ id: name, title: name, isSub: true }));
  return [example, install, api, ...names, edges, source];
}
