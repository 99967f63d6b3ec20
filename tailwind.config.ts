import type { Config } from "tailwindcss";

// shadcn's token names, so that a copied component takes on the colors of its new home.
const TOKENS = [
  ...["background", "foreground", "card", "muted", "muted-foreground", "border", "input", "ring"],
  ...["primary", "primary-foreground", "destructive"],
  // The app's own, never used by the hooks or the table.
  ...["canvas", "success"],
];

const config: Config = {
  content: ["./{app,components,hooks,reference}/**/*.{ts,tsx}", "!./**/*.test.tsx"],
  theme: {
    extend: {
      colors: Object.fromEntries(TOKENS.map((name) => [name, `var(--${name})`])),
      fontFamily: { sans: '"Inter Extended", "Inter Latin", system-ui, sans-serif' },
    },
  },
};

// With `export default`, Node 24 warns that package.json has no "type".
module.exports = config;
