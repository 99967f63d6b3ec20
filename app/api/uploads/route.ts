import { checkImage } from "@/lib/server/image";
import { allowOnly, route } from "@/lib/server/route";
import { readUpload } from "@/lib/server/upload";

/** Checks one image, and says what it is. It keeps nothing. */
export const POST = route(async ({ request }) => {
  const { bytes, name } = await readUpload(request);
  const { type, width, height } = await checkImage(bytes);
  return Response.json({ type, size: bytes.length, width, height, name });
});

const refuse = allowOnly("POST");
export { refuse as OPTIONS, refuse as GET, refuse as PUT, refuse as PATCH, refuse as DELETE };
