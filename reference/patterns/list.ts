/** The patterns, in the order shown. Each is the folder of that name, beside this file. */
export const SLUGS = [
  "render-functions",
  "render-hooks",
  "component-and-props",
  "compound-with-hook",
  "awaited-dialog",
  "prop-getters",
  "composed-behaviors",
  "context-over-clone",
  "bind-to-ref",
  "lazy-state",
] as const;

export type Slug = (typeof SLUGS)[number];
