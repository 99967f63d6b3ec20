import { patternMarkdown } from "@/reference/pages/markdown";
import { findPattern } from "@/reference/patterns";
import { publicOrigin } from "@/lib/server/origin";
import { allowOnly } from "@/lib/server/route";
import { Problem } from "@/lib/server/problem";

/** Serves `/patterns/<slug>.md`, which next.config.ts rewrites to here. */
export async function GET(
  request: Request,
  { params }: RouteContext<"/markdown/[slug]">,
): Promise<Response> {
  const pattern = findPattern((await params).slug);
  if (!pattern)
    return new Problem(404, "There is no such pattern. /llms.txt lists them.").toResponse();
  const headers = { "Content-Type": "text/markdown; charset=utf-8" };
  return new Response(patternMarkdown(pattern, publicOrigin(request)), { headers });
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
