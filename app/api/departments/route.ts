import { allowOnly, route } from "@/lib/server/route";
import { listDepartments } from "@/lib/server/user-list";

export const GET = route(({ visitor }) => Response.json(listDepartments(visitor)));

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
