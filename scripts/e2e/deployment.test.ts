import { execFile } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { unzipSync } from "fflate";
import { expect, it, onTestFinished, vi } from "vitest";
import { binOf } from "../lib/run.mjs";
import { sourceHash } from "../lib/source-hash.mjs";
import { checkDeployment } from "./check-deployment.mjs";

const SECRET = "made-up-secret-0123456789";
const REGISTRY = JSON.stringify({ name: "hookboard" });

/** Starts a mock deployment on loopback, and returns its origin. */
async function serve(handler) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
const answerWith = (status, headers, body) =>
  serve((_, response) => response.writeHead(status, headers).end(body));

it.each(["my-app.vercel.app", "localhost:3000", "ftp://127.0.0.1", `http://[?${SECRET}`])(
  "refuses the malformed URL %j without repeating it",
  async (address) => {
    const { error } = await checkDeployment(address, SECRET);
    expect(error).toMatch(/not an http\(s\) URL/);
    expect(error).not.toContain(SECRET);
  },
);

it.each([
  [401, {}, undefined, /401.*Set VERCEL_AUTOMATION_BYPASS_SECRET/],
  [403, {}, SECRET, /403.*did not accept VERCEL_AUTOMATION_BYPASS_SECRET/],
  [302, { location: `/login?key=${SECRET}` }, SECRET, /302.*login page/],
  [
    308,
    { location: "https://127.0.0.1/r/registry.json" },
    undefined,
    /308.*https:\/\/127.0.0.1\. Use that/,
  ],
  [404, {}, undefined, /404.*not Hookboard/],
  [200, {}, undefined, /200.*not Hookboard/],
  [503, {}, undefined, /503.*Check its logs/],
])("says what to do about a %i", async (status, headers, secret, message) => {
  const { error } = await checkDeployment(await answerWith(status, headers, "<html>"), secret);
  expect(error).toMatch(message);
  expect(error).not.toContain(SECRET);
});

it("says that it is waiting for a preview that wakes slowly, and gives it a minute", async () => {
  const timeout = vi.spyOn(AbortSignal, "timeout");
  const notice = new Promise((resolve) => vi.spyOn(console, "warn").mockImplementation(resolve));
  const origin = await serve((_, response) => notice.then(() => response.end(REGISTRY)));
  expect(await checkDeployment(origin)).toMatchObject({ origin });
  expect(await notice).toMatch(/waiting up to 60 s/);
  expect(timeout).toHaveBeenCalledWith(60_000);
});

it("names a connection that fails, and a secret that no header can hold", async () => {
  const origin = await serve((request) => request.socket.destroy());
  expect((await checkDeployment(origin, SECRET)).error).toMatch(/cannot be reached/);
  expect((await checkDeployment(origin, "a\nb")).error).toMatch(/Copy it again/);
});

it("warns only about a deployment that was built from other source", async () => {
  const same = await answerWith(200, { "x-hookboard-source": sourceHash() }, REGISTRY);
  expect(await checkDeployment(`${same}/users?page=2`)).toEqual({ origin: same });
  const dev = await answerWith(200, { "x-hookboard-source": "live" }, REGISTRY);
  expect(await checkDeployment(dev)).toEqual({ origin: dev });
  const other = await answerWith(200, { "x-hookboard-source": "other" }, REGISTRY);
  expect((await checkDeployment(other)).warning).toMatch(/other source/);
});

/** Every text in a file, also inside the zips of a trace and of the HTML report. */
function readTexts(bytes) {
  const text = Buffer.from(bytes).toString("latin1");
  if (text.startsWith("PK")) return Object.values(unzipSync(bytes)).flatMap(readTexts);
  const embedded = /application\/zip;base64,([\w+/=]{100,})/.exec(text)?.[1];
  return embedded ? [text, ...readTexts(Buffer.from(embedded, "base64"))] : [text];
}

it("keeps the secret out of the output, report and traces of a run that fails", async () => {
  const paths = new Set();
  const origin = await serve(({ url, headers, socket }, response) => {
    if (headers["x-vercel-protection-bypass"] !== SECRET) return response.writeHead(401).end();
    paths.add(url);
    if (url === "/r/registry.json") return response.end(REGISTRY);
    if (url !== "/") return socket.destroy();
    // An error page that repeats the request, and makes the browser send one that is dropped.
    const head = { "content-type": "text/html", "set-cookie": `bypass=${SECRET}` };
    response.writeHead(500, head).end(`<img src="/dropped">${JSON.stringify(headers)}`);
  });
  const folder = mkdtempSync(path.join(tmpdir(), "hookboard-leak-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const env = {
    ...process.env,
    BASE_URL: origin,
    BROWSERS: "",
    VERCEL_AUTOMATION_BYPASS_SECRET: SECRET,
    PLAYWRIGHT_HTML_OUTPUT_DIR: path.join(folder, "report"),
  };
  const tests = ["--project=app", "--grep", "banner pauses|llms.txt leads", "--timeout=3000"];
  const args = [binOf("playwright"), "test", ...tests, "--output", path.join(folder, "results")];
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { env }).catch(
    (error) => error,
  );
  expect(stdout).toMatch(/2 failed/);
  expect(stdout).toContain("playwright show-trace");
  expect([...paths]).toEqual(expect.arrayContaining(["/", "/dropped", "/llms.txt"]));

  const files = readdirSync(folder, { recursive: true })
    .map((file) => path.join(folder, file))
    .filter((file) => statSync(file).isFile());
  const texts = [stdout, stderr, ...files.flatMap((file) => readTexts(readFileSync(file)))];
  expect(texts.filter((text) => text.includes(SECRET)).length).toBe(0);
  expect(
    texts.some((text) => text.includes("[secret]")),
    "the error page was recorded",
  ).toBe(true);
}, 120_000);
