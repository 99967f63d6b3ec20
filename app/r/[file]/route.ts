import { buildRecipeItems } from "@/reference/registry/recipe-items";
import { buildRegistry } from "@/reference/registry/registry";
import { serveRegistry } from "@/reference/registry/serve";
import { allowOnly } from "@/lib/server/route";
import { SOURCES } from "@/reference/registry/sources";

const items = [...buildRegistry(SOURCES), ...buildRecipeItems(SOURCES)];

/** The items for a project with no components.json. */
export async function GET(_: Request, { params }: RouteContext<"/r/[file]">): Promise<Response> {
  return serveRegistry(items, (await params).file);
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
