import { Problem } from "@/lib/server/problem";
import { buildRegistry } from "@/lib/server/registry";
import { SOURCES } from "@/lib/server/sources";

const items = buildRegistry(SOURCES);

const index = {
  $schema: "https://ui.shadcn.com/schema/registry.json",
  name: "hookboard",
  homepage: "/",
  items: items.map(({ $schema, files, ...item }) => ({
    ...item,
    files: files.map(({ content, ...file }) => file),
  })),
};

const documents = new Map<string, object>([
  ["registry.json", index],
  ...items.map((item): [string, object] => [`${item.name}.json`, item]),
]);

export function generateStaticParams(): { file: string }[] {
  return [...documents.keys()].map((file) => ({ file }));
}

export async function GET(
  _request: Request,
  { params }: RouteContext<"/r/[file]">,
): Promise<Response> {
  const { file } = await params;
  const document = documents.get(file);
  if (document) return Response.json(document);
  return new Problem(404, `There is no item “${file}”. /r/registry.json lists them.`).toResponse();
}
