import { readJson } from "@/lib/server/body";
import { editCookie } from "@/lib/server/cookies";
import { personalize, requireUser } from "@/lib/server/directory";
import { allowOnly, route } from "@/lib/server/route";
import { parse, patchSchema, READ_ONLY } from "@/lib/server/schemas";
import { changedFields } from "@/lib/user";

export const GET = route(({ visitor, id }) =>
  Response.json(personalize(visitor, requireUser(visitor, id))),
);

export const PATCH = route(async ({ request, visitor, id, setCookies }) => {
  const user = requireUser(visitor, id);
  const patch = parse(patchSchema, await readJson(request), READ_ONLY);
  const edit = changedFields(user, { ...visitor.edits.get(id), ...patch });
  setCookies(editCookie(visitor, id, edit));
  return Response.json(personalize({ ...visitor, edits: new Map([[id, edit]]) }, user));
});

const refuse = allowOnly("GET", "PATCH");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as DELETE };
