import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, it, onTestFinished } from "vitest";
import { version } from "../package.json";

const script = (name) => path.resolve("scripts", name);
const run = (name, args, options = {}) =>
  spawnSync(process.execPath, [script(name), ...args], { encoding: "utf8", ...options });

describe("hookboard", () => {
  it("prints its version and its help", () => {
    expect(run("hookboard.mjs", ["--version"])).toMatchObject({
      status: 0,
      stdout: `${version}\n`,
    });
    expect(run("hookboard.mjs", ["--help"]).stdout).toContain("--port");
  });

  it.each([
    [["--prot", "1"], /--prot/],
    [["--port", "abc"], /not "abc"/],
    [["--port", "70000"], /0 to 65535/],
  ])("refuses %j", (args, message) => {
    expect(run("hookboard.mjs", args)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
  });

  it("names a busy port", async () => {
    const server = createServer().listen(0);
    onTestFinished(() => void server.close());
    await once(server, "listening");
    const env = { ...process.env, PORT: server.address().port };
    expect(run("hookboard.mjs", [], { env }).stderr).toContain(
      `port ${env.PORT} is already in use`,
    );
  });
});

it.each([
  ["start.mjs", "20.18.3"],
  ["test.mjs", "22.12.0"],
  ["hookboard.mjs", "23.11.0"],
])("%s names Node %s as too old", (name, node) => {
  const pretend = `Object.defineProperty(process.versions, "node", { value: "${node}" })`;
  const args = ["--import", `data:text/javascript,${pretend}`, script(name)];
  expect(spawnSync(process.execPath, args, { encoding: "utf8", timeout: 10_000 })).toMatchObject({
    status: 1,
    stderr: `hookboard: this is Node ${node}, and Hookboard needs ^20.19 || ^22.13 || >=24.\n`,
  });
});

describe("npm start", () => {
  /** A project whose `next` only says what it was asked, and leaves a build as the real one does. */
  function setUp() {
    const cwd = mkdtempSync(path.join(tmpdir(), "hookboard-start-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    const write = (file, text) => {
      mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
      writeFileSync(path.join(cwd, file), text);
    };
    const packages = {
      "node_modules/next": { version: "1" },
      "node_modules/tool": { version: "1", dev: true },
    };
    write("package-lock.json", JSON.stringify({ packages }));
    write("app/page.tsx", "first");
    write("node_modules/tool/package.json", '{"version":"1"}');
    write("node_modules/next/package.json", '{"version":"1","bin":"next.mjs"}');
    write(
      "node_modules/next/next.mjs",
      `import fs from "node:fs";
       import { sourceHash } from "${pathToFileURL(script("lib/source-hash.mjs"))}";
       console.log(process.argv[2]);
       fs.mkdirSync(".next", { recursive: true });
       if (process.argv[2] === "build") for (const file of ["BUILD_ID", "prerender-manifest.json"]) fs.writeFileSync(".next/" + file, sourceHash());`,
    );
    const env = { ...process.env, PORT: "0", HOOKBOARD_DIST: ".next" };
    const start = () => run("start.mjs", [], { cwd, env }).stdout.trim().split("\n");
    expect(start()).toEqual(["build", "start"]);
    return { start, write, remove: (file) => rmSync(path.join(cwd, file), { recursive: true }) };
  }

  it("builds again for a new version, which the served files name", () => {
    const { start, write } = setUp();
    write("package.json", '{"version":"9.0.0"}');
    expect(start()).toEqual(["build", "start"]);
  });

  it("only serves a current build, also with the dev dependencies pruned", () => {
    const { start, write, remove } = setUp();
    write("app/page.test.tsx", "a test is not part of the build");
    remove("node_modules/tool");
    expect(start()).toEqual(["start"]);
  });

  it.each([
    ["a changed file", ({ write }) => write("app/page.tsx", "second")],
    ["a new file", ({ write }) => write("hooks/use-new.ts", "")],
    ["an unfinished build", ({ remove }) => remove(".next/prerender-manifest.json")],
  ])("builds again after %s", (_, change) => {
    const project = setUp();
    change(project);
    expect(project.start()).toEqual(["build", "start"]);
  });
});
