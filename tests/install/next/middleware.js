import { match, Some } from "rusty-enum";

export function middleware(request) {
  return match(Some(request.url), { Some: () => undefined, None: () => new Response("never") });
}
