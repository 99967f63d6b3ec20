import { listUsers } from "@/lib/server/directory";
import { allowOnly, route } from "@/lib/server/route";
import { listSchema, parse } from "@/lib/server/schemas";

export const GET = route(({ request, visitor }) => {
  const { offset, limit } = parse(listSchema, Object.fromEntries(request.nextUrl.searchParams));
  return Response.json(listUsers(visitor, offset, limit));
});

const refuse = allowOnly("GET");
export { refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
