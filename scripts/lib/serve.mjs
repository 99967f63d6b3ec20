import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { probePort } from "./port.mjs";

/** @typedef {{ url: string, port: number, pid: number, stop: () => Promise<void> }} Server */

/**
 * Starts the app on loopback, as `npm start` does, and waits until it answers.
 * @param {{ port?: number, script?: string, command?: string[], readyPath?: string } & import("node:child_process").SpawnOptions} [options]
 * @returns {Promise<Server>}
 */
export async function startServer({
  port,
  script = "scripts/start.mjs",
  command = [],
  readyPath = "/api/demo",
  ...options
} = {}) {
  port ??= await probePort(0);
  const url = `http://localhost:${port}`;
  const child = spawn(process.execPath, [script, ...command, "--port", String(port)], {
    stdio: ["ignore", "ignore", "inherit"],
    ...options,
  });
  const exited = once(child, "exit");
  const stop = async () => {
    child.kill();
    await exited;
  };

  // Long enough for a first install and build.
  const deadline = Date.now() + 15 * 60_000;
  while (child.exitCode === null && Date.now() < deadline) {
    const response = await fetch(`${url}${readyPath}`).catch(() => null);
    if (response?.ok) return { url, port, pid: Number(child.pid), stop };
    await delay(200);
  }
  await stop();
  throw new Error(`${script} did not come to serve ${url}.`);
}
