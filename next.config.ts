import type { NextConfig } from "next";
import { HOOK_RECORDS } from "./reference/hooks/records";
import { SLUGS } from "./reference/patterns/list";
import { RECIPES } from "./reference/recipes";

// The app contacts no other host, at build time or at run time.
process.env.NEXT_TELEMETRY_DISABLED ??= "1";

const isDev = process.env.NODE_ENV === "development";

const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  // Inline scripts are allowed because a nonce would cost the prerendered shells.
  `script-src 'self' 'unsafe-inline'${isDev ? " 'unsafe-eval'" : ""}`,
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "connect-src 'self'",
  "frame-src 'self'",
  // An editor's preview pane is a frame of another origin.
  ...(isDev ? [] : ["frame-ancestors 'self'"]),
  "form-action 'self'",
  "base-uri 'self'",
  "object-src 'none'",
].join("; ");

// Next answers a broken percent escape with a 500. No route has an escape outside ASCII, so any
// path with one is sent to a 404 first.
const ODD_ESCAPE = ".*%(?![0-7][0-9a-fA-F]).*";

/** The reference's three kinds of page: the names that exist, and the route of their Markdown. */
const PAGES: [folder: string, names: string, markdown: string][] = [
  ["patterns", SLUGS.join("|"), "/markdown"],
  ["hooks", Object.keys(HOOK_RECORDS).join("|"), "/markdown/hooks"],
  ["recipes", RECIPES.map(({ slug }) => slug).join("|"), "/markdown/recipes"],
];

const hashSource = async (): Promise<string> =>
  (await import("./scripts/lib/source-hash.mjs")).sourceHash();

const config: NextConfig = {
  cacheComponents: true,
  partialPrefetching: true,
  // Only components marked "use memo" are compiled: see docs/performance.md.
  reactCompiler: { compilationMode: "annotation" },
  poweredByHeader: false,
  agentRules: false,
  // The tests build into their own folder, so that they can run beside `npm start`.
  distDir: process.env.HOOKBOARD_DIST ?? ".next",
  // `npm test` runs `tsc` as a step of its own.
  typescript: { ignoreBuildErrors: process.env.HOOKBOARD_DIST === ".next-test" },
  generateBuildId: hashSource,
  // In development, an open view of the source asks for its file again and again.
  logging: { incomingRequests: { ignore: [/^\/api\/source\//] } },
  allowedDevOrigins: ["127.0.0.1", "[::1]"],
  experimental: {
    // Nothing is written at run time, so the app serves from a read-only disk.
    isrFlushToDisk: false,
    agentUpgrade: false,
    // A link that is followed during an outage waits for the connection. Otherwise Next.js loads the
    // whole page, which a draft's `beforeunload` cancels, and the router stays stuck.
    useOffline: true,
    // Fewer chunks, each minified whole, compress better: about 4 kB less on the dashboard.
    turbopackMinifyBeforeChunking: false,
    turbopackChunking: { minChunkSize: 300_000, requestCost: 1_000_000, firstPageLoadPriority: 1 },
    // Or the rewrites below would take /patterns/Render-Hooks for a page that exists.
    caseSensitiveRoutes: true,
  },
  turbopack: {
    root: __dirname,
    rules: {
      "main.ts": {
        condition: { query: "?frame" },
        loaders: ["./scripts/loaders/frame.cjs"],
        as: "*.js",
      },
      "*.woff2": { condition: { query: "?url" }, type: "asset" },
      "*.md": {
        condition: { query: "?hooks" },
        loaders: ["./scripts/loaders/hooks.cjs"],
        as: "*.js",
      },
      "*.{ts,tsx,mjs}": {
        condition: { query: "?source" },
        loaders: ["./scripts/loaders/source.cjs"],
        as: "*.js",
      },
    },
  },
  headers: async () => [
    {
      source: "/:path*",
      headers: [
        { key: "Content-Security-Policy", value: CONTENT_SECURITY_POLICY },
        { key: "X-Content-Type-Options", value: "nosniff" },
        { key: "Referrer-Policy", value: "strict-origin-when-cross-origin" },
      ],
    },
    // Lets the suites tell whether a deployment was built from their own source. The dev server
    // follows every edit, so it has no hash.
    {
      source: "/r/registry.json",
      headers: [{ key: "X-Hookboard-Source", value: isDev ? "live" : await hashSource() }],
    },
  ],
  rewrites: async () => ({
    beforeFiles: [
      { source: `/api/:rest(${ODD_ESCAPE})`, destination: "/api/unknown" },
      { source: `/:rest((?!api/)${ODD_ESCAPE})`, destination: "/404" },
      ...PAGES.map(([folder, names, markdown]) => ({
        source: `/${folder}/:name(${names}).md`,
        destination: `${markdown}/:name`,
      })),
    ],
    // A page's shell is sent with status 200 before it can call `notFound`; this gives a true 404.
    // Of the rewrites, `beforeFiles` would not obey `caseSensitiveRoutes`.
    afterFiles: PAGES.map(([folder, names]) => ({
      source: `/${folder}/:name((?!(?:${names})(?:$|\\.(?:rsc|segments|prefetch)))[^/]+)`,
      destination: "/404",
    })),
  }),
};

export default config;
