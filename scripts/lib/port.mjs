import { createServer } from "node:net";
import { fail } from "./run.mjs";

/**
 * Binds a port and lets it go. Port 0 asks the system for a free one.
 * @param {number} port @returns {Promise<number>}
 */
export function probePort(port) {
  return new Promise((resolve, reject) => {
    const server = createServer().once("error", reject);
    server.listen(port, () => {
      const address = /** @type {import("node:net").AddressInfo} */ (server.address());
      server.close(() => resolve(address.port));
    });
  });
}

/**
 * The port to serve on, checked before minutes go into a build. Ends the process if it is unusable.
 * @param {string | undefined} given @returns {Promise<number>}
 */
export async function requirePort(given) {
  const text = given?.trim() || "3000";
  if (!/^\d+$/.test(text) || Number(text) > 65535) {
    fail(`the port must be a number from 0 to 65535, not "${text}".`);
  }
  return probePort(Number(text)).catch(({ code }) => {
    const reason = code === "EADDRINUSE" ? "is already in use" : `cannot be opened (${code})`;
    return fail(`port ${text} ${reason}. Choose another with PORT or --port.`);
  });
}
