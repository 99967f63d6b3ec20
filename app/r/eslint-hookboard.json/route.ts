import { CACHED_BY_ORIGIN } from "@/lib/server/cache";
import { publicOrigin } from "@/lib/server/origin";
import { allowOnly } from "@/lib/server/route";
import { buildLintItem } from "@/reference/lint/lint-item";
import { getSource } from "@/reference/registry/sources";

export function GET(request: Request): Response {
  const { code } = getSource("reference/lint/eslint-hookboard.mjs");
  return Response.json(buildLintItem(code, publicOrigin(request)), { headers: CACHED_BY_ORIGIN });
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
