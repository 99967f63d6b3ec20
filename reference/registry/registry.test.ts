import { expect, it } from "vitest";
import { buildRegistry } from "./registry";

const build = (files) =>
  buildRegistry(
    new Map(Object.entries(files).map(([path, imports]) => [path, { code: path, imports }])),
  );

it("gives a hook every file and package that it reaches, and a data hook no item", () => {
  const items = build({
    "hooks/use-a/index.ts": ["./part", "react"],
    "hooks/use-a/part.tsx": ["../../lib/x", "."],
    "lib/x.ts": ["@tanstack/react-query/sub"],
    "hooks/use-data.ts": ["../lib/api/client"],
    "lib/api/client.ts": [],
  });
  expect(items).toMatchObject([
    {
      name: "use-a",
      dependencies: [expect.stringMatching(/^@tanstack\/react-query@\^/)],
      files: [
        { target: "hooks/use-a/index.ts" },
        { target: "hooks/use-a/part.tsx" },
        { target: "lib/x.ts" },
      ],
    },
  ]);
});

it.each([
  ["./gone", /cannot find/],
  ["unlisted", /not among the dependencies/],
])("fails for an import of %s", (specifier, message) => {
  expect(() => build({ "hooks/use-a.ts": [specifier] })).toThrow(message);
});
