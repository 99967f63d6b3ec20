import { createRequire } from "node:module";
import { SLUGS } from "../../reference/patterns/list";

const load = createRequire(__filename);

/** What reference/patterns/index.ts gathers, without the bundler that it needs. */
export const PATTERNS = SLUGS.map((slug) => ({
  slug,
  ...load(`../../reference/patterns/${slug}/pattern.ts`).pattern,
}));
