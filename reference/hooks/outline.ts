import type { Heading } from "../pages/heading";
import type { Block, Topic } from "../pages/outline";
import type { Hook } from ".";

export const HOOK_SECTIONS = {
  example: { id: "example", title: "Example" },
  rules: { id: "rules", title: "Rules of use" },
  install: { id: "install", title: "Install" },
  api: { id: "api", title: "API" },
  edges: { id: "edges", title: "At the edges" },
  source: { id: "source", title: "Source" },
} satisfies Record<string, Heading>;

/** A hook's page, heading by heading. */
export function outlineHook(hook: Hook): Topic[] {
  const { example, rules, install, api, edges, source } = HOOK_SECTIONS;
  return [
    { ...example, blocks: [{ file: hook.examplePath }] },
    { ...rules, blocks: [{ list: hook.rules }] },
    {
      ...install,
      blocks: [
        `It installs ${hook.size}, including comments.`,
        { install: [hook.name], hasTests: true },
        { label: "What it needs" },
        { list: hook.needs },
      ],
    },
    { ...api, blocks: [] },
    ...hook.exports.map(outlineExport),
    { ...edges, blocks: [{ list: hook.edges }] },
    { ...source, blocks: [{ file: hook.files[0]! }] },
  ];
}

function outlineExport({ name, description, example, tables }: Hook["exports"][number]): Topic {
  const usage: Block[] = example ? [{ code: example, language: "tsx" }] : [];
  const members = tables.flatMap(({ title, members }): Block[] => [{ label: title }, { members }]);
  return { id: name, title: name, isSub: true, blocks: [description, ...usage, ...members] };
}
