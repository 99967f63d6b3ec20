import { publicOrigin } from "@/lib/server/origin";
import { Problem } from "@/lib/server/problem";
import { allowOnly } from "@/lib/server/route";
import { findHook } from "@/reference/hooks";
import { hookMarkdown } from "@/reference/pages/markdown";

/** Serves `/hooks/<name>.md`, which next.config.ts rewrites to here. */
export async function GET(
  request: Request,
  { params }: RouteContext<"/markdown/hooks/[name]">,
): Promise<Response> {
  const hook = findHook((await params).name);
  if (!hook) return new Problem(404, "There is no such hook. /llms.txt lists them.").toResponse();
  const headers = { "Content-Type": "text/markdown; charset=utf-8" };
  return new Response(hookMarkdown(hook, publicOrigin(request)), { headers });
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
