import { allowOnly } from "@/lib/server/route";
import { recipesMarkdown } from "@/reference/pages/markdown";
import { serveMarkdown } from "@/reference/pages/serve-markdown";
import { RECIPES } from "@/reference/recipes";

export function GET(request: Request): Response {
  return serveMarkdown(request, RECIPES, recipesMarkdown);
}

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
