import type { Stored } from "@/lib/api/types";
import { hasOwnCookie } from "@/lib/server/cookies";
import { allowOnly, route } from "@/lib/server/route";

export const GET = route(
  ({ request, visitor }) =>
    Response.json({
      editedUsers: visitor.edits.size,
      hasAvatar: visitor.avatarMark !== null,
      hasCookies: hasOwnCookie(request.cookies.getAll()),
    } satisfies Stored),
  { ignoreNetwork: true },
);

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
