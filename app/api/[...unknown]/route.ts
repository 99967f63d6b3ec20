import { Problem } from "@/lib/server/problem";
import { route } from "@/lib/server/route";

const missing = route(
  ({ request }) => {
    const known = "/api/users, /api/departments, /api/notifications or /api/demo";
    throw new Problem(404, `There is no route ${request.nextUrl.pathname}. Try ${known}.`);
  },
  { ignoreNetwork: true },
);

export {
  missing as OPTIONS,
  missing as GET,
  missing as POST,
  missing as PUT,
  missing as PATCH,
  missing as DELETE,
};
