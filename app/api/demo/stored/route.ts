import type { Stored } from "@/lib/api/types";
import { allowOnly, route } from "@/lib/server/route";

export const GET = route(
  ({ visitor: { edits, avatarMark } }) =>
    Response.json({ editedUsers: edits.size, hasAvatar: avatarMark !== null } satisfies Stored),
  { ignoreNetwork: true },
);

const refuse = allowOnly("GET");
export { refuse as OPTIONS, refuse as POST, refuse as PUT, refuse as PATCH, refuse as DELETE };
