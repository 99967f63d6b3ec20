import { once } from "node:events";
import { createServer, request } from "node:http";
import { setTimeout } from "node:timers/promises";

/**
 * A round-robin proxy on loopback, as a preview host has in front of its instances. It hides the
 * visitor's Host, so the app must go by the X-Forwarded headers. It holds each request for 50 to
 * 250 ms, as a distant host would, so that answers also come out of order.
 * @param {number[]} ports
 * @returns {Promise<{ url: string, served: Map<number, number>, stop: () => void }>}
 */
export async function startProxy(ports) {
  const served = new Map(ports.map((port) => [port, 0]));
  let turn = 0;

  const server = createServer(async (incoming, outgoing) => {
    await setTimeout(50 + Math.random() * 200);
    if (outgoing.destroyed) return;
    const port = /** @type {number} */ (ports[turn++ % ports.length]);
    served.set(port, (served.get(port) ?? 0) + 1);
    const { method, url: path, headers: given } = incoming;
    const headers = {
      ...given,
      host: `127.0.0.1:${port}`,
      "x-forwarded-host": given.host,
      "x-forwarded-proto": "http",
    };
    // No pooled sockets: one to an instance that has since restarted would be dead.
    const upstream = request(
      { host: "127.0.0.1", port, method, path, headers, agent: false },
      (answer) => {
        const kept = { ...answer.headers, connection: "keep-alive" };
        answer.pipe(outgoing.writeHead(answer.statusCode ?? 502, kept));
      },
    );
    upstream.on("error", () => outgoing.headersSent || outgoing.writeHead(502).end());
    // An instance cannot stop while it has a request open, so one that the visitor drops ends here too.
    outgoing.on("close", () => upstream.destroy());
    incoming.pipe(upstream);
  });

  // Longer than a client keeps an idle connection, so that none is closed as it is being reused.
  server.keepAliveTimeout = 120_000;
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}`,
    served,
    stop: () => server.close().closeAllConnections(),
  };
}
