import { DEFAULT_DEMO } from "@/lib/api/types";
import { readJson } from "@/lib/server/body";
import { demoCookie, resetCookies } from "@/lib/server/cookies";
import { allowOnly, route } from "@/lib/server/route";
import { demoSchema, parse } from "@/lib/server/schemas";

// These routes are the way back from a failing network, so it must not apply to them.
const options = { ignoreNetwork: true };

export const GET = route(({ visitor }) => Response.json(visitor.demo), options);

export const PUT = route(async ({ request, visitor, setCookies }) => {
  const demo = { ...visitor.demo, ...parse(demoSchema.partial(), await readJson(request)) };
  setCookies(demoCookie(demo));
  return Response.json(demo);
}, options);

export const DELETE = route(({ request, setCookies }) => {
  setCookies(...resetCookies(request.cookies.getAll()));
  return Response.json(DEFAULT_DEMO);
}, options);

const refuse = allowOnly("GET", "PUT", "DELETE");
export { refuse as OPTIONS, refuse as POST, refuse as PATCH };
