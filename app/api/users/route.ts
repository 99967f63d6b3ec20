import { allowOnly, route } from "@/lib/server/route";
import { listSchema, parse } from "@/lib/server/schemas";
import { listUsers } from "@/lib/server/user-list";

export const GET = route(({ request, visitor }) => {
  const { searchParams } = request.nextUrl;
  const department = searchParams.getAll("department");
  const view = parse(listSchema, { ...Object.fromEntries(searchParams), department });
  return Response.json(listUsers(visitor, view));
});

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
