import { llmsIndex } from "@/components/patterns/markdown";
import { publicOrigin } from "@/lib/server/origin";

export function GET(request: Request): Response {
  const headers = { "Content-Type": "text/plain; charset=utf-8" };
  return new Response(llmsIndex(publicOrigin(request)), { headers });
}
