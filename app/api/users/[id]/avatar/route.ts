import { toAvatar } from "@/lib/server/avatar";
import { readBody } from "@/lib/server/body";
import { avatarCookies, markOf, type Visitor } from "@/lib/server/cookies";
import { personalize, requireUser } from "@/lib/server/directory";
import { UPLOAD_LIMIT } from "@/lib/server/image";
import { Problem } from "@/lib/server/problem";
import { allowOnly, route } from "@/lib/server/route";
import { CURRENT_USER_ID, type User } from "@/lib/user";

function requireOwner(visitor: Visitor, id: string): User {
  if (id === CURRENT_USER_ID) return requireUser(visitor, id);
  throw new Problem(404, `Only the signed-in user, ${CURRENT_USER_ID}, has an avatar.`);
}

export const GET = route(({ visitor, id }) => {
  requireOwner(visitor, id);
  if (!visitor.avatar) throw new Problem(404, "There is no avatar yet. PUT an image here first.");
  return new Response(visitor.avatar, { headers: { "Content-Type": "image/webp" } });
});

export const PUT = route(async ({ request, visitor, id, setCookies }) => {
  const user = requireOwner(visitor, id);
  const image = await toAvatar(await readBody(request, UPLOAD_LIMIT));
  setCookies(...avatarCookies(image));
  return Response.json(personalize({ ...visitor, avatarMark: markOf(image) }, user));
});

export const DELETE = route(({ visitor, id, setCookies }) => {
  const user = requireOwner(visitor, id);
  setCookies(...avatarCookies(null));
  return Response.json(personalize({ ...visitor, avatarMark: null }, user));
});

const refuse = allowOnly("GET", "PUT", "DELETE");
export { refuse as OPTIONS, refuse as POST, refuse as PATCH };
