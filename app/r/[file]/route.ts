import { buildRegistry } from "@/lib/server/registry";
import { serveRegistry } from "@/lib/server/registry-route";
import { allowOnly } from "@/lib/server/route";
import { SOURCES } from "@/lib/server/sources";

const items = buildRegistry(SOURCES);

/** The items for a project with no components.json. */
export async function GET(_: Request, { params }: RouteContext<"/r/[file]">): Promise<Response> {
  return serveRegistry(items, (await params).file);
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
