import { readFileSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { createServer as createViteServer } from "vite";
import { swcEndpoint } from "../server/swc-endpoint.ts";

export const home = fileURLToPath(new URL("..", import.meta.url));

export const example = (name) =>
  readFileSync(`${home}examples/${name}`, "utf8").replaceAll("\r\n", "\n");

export const urlOf = (server) => `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;

export async function listen(handler): Promise<Server> {
  const server = createServer(handler);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return server;
}

export function close(server) {
  server.closeAllConnections();
  return new Promise((resolve) => server.close(resolve));
}

/** A Vite server with the SWC endpoint and nothing else. */
export async function startEndpoint() {
  const server = await createViteServer({
    configFile: false,
    root: home,
    logLevel: "silent",
    plugins: [swcEndpoint()],
    optimizeDeps: { noDiscovery: true },
    cacheDir: `${home}.scratch/endpoint`,
    server: { host: "127.0.0.1", port: 0, watch: { ignored: "**" }, ws: false },
  });
  return server.listen();
}
