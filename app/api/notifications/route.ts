import { listNotifications } from "@/lib/server/directory";
import { allowOnly, route } from "@/lib/server/route";

export const GET = route(({ visitor }) => Response.json(listNotifications(visitor)));

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
