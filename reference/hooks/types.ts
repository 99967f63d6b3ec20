/** A parameter, an option, a prop or a part of a result. */
export interface Member {
  name: string;
  type: string;
  isRequired: boolean;
  /** Empty when there is none. */
  default: string;
  meaning: string;
}

/** A hook, a component or a helper, as its types and comments describe it. */
export interface ApiExport {
  name: string;
  description: string;
  example: string;
  tables: { title: string; members: Member[] }[];
}

/** What scripts/loaders/hooks.cjs gives for each registry item. */
export interface HookDocs {
  name: string;
  /** The path to import it from. */
  module: string;
  /** Its few rules of use, and its behavior at the edges, from docs/hooks.md. */
  rules: string[];
  edges: string[];
  exports: (ApiExport & { exampleLines: string[] })[];
}
