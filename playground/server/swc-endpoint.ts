import type { IncomingMessage, ServerResponse } from "node:http";
import type { Plugin, PreviewServer, ViteDevServer } from "vite";
import { type SwcReply, swcHeader, swcPath } from "../src/compile/swc-protocol.ts";
import { messageOf } from "../src/errors.ts";
import { SwcProcess } from "./swc-process.ts";
import { Refusal, readSwcRequest } from "./swc-request.ts";

/** SWC's browser builds cannot load plugins, so the dev and preview servers compile for the page. */
export function swcEndpoint(): Plugin {
  return { name: "playground:swc", configureServer: mount, configurePreviewServer: mount };
}

function mount(server: ViteDevServer | PreviewServer): void {
  const swc = new SwcProcess();
  server.httpServer?.on("close", () => swc.stop());
  server.middlewares.use(`/${swcPath}`, (request, response) => answer(request, response, swc));
}

async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  swc: SwcProcess,
): Promise<void> {
  let reply: SwcReply;
  try {
    reply = await swc.compile(await readSwcRequest(request));
    response.statusCode = "error" in reply ? 422 : 200;
  } catch (error) {
    reply = { error: messageOf(error) };
    response.statusCode = error instanceof Refusal ? error.status : 500;
  }
  response.setHeader("content-type", "application/json");
  response.setHeader(swcHeader, "1");
  response.end(JSON.stringify(reply));
}
