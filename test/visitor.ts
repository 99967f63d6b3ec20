import { NextRequest } from "next/server";
import * as demo from "@/app/api/demo/route";
import * as stored from "@/app/api/demo/stored/route";
import * as departments from "@/app/api/departments/route";
import * as notifications from "@/app/api/notifications/route";
import * as uploads from "@/app/api/uploads/route";
import * as avatar from "@/app/api/users/[id]/avatar/route";
import * as user from "@/app/api/users/[id]/route";
import * as users from "@/app/api/users/route";

/** Calls the route handlers as a browser would, keeping their cookies in `jar`. */
export function newVisitor(cookies = {}) {
  const jar = new Map(Object.entries(cookies));
  const cookieHeader = () => [...jar].map((pair) => pair.join("=")).join("; ");

  async function call(method, path, body?, headers = {}) {
    const url = new URL(`http://localhost/api${path}`);
    const [, , resource, id, child] = url.pathname.split("/");
    const fixed = { demo: id ? stored : demo, departments, notifications, uploads }[resource];
    const routes = fixed ?? (child ? avatar : id ? user : users);
    const request = new NextRequest(url, {
      method,
      headers: { cookie: cookieHeader(), ...headers },
      body: body?.constructor === Object ? JSON.stringify(body) : body,
      duplex: "half",
    });
    const response = await routes[method](request, { params: Promise.resolve({ id }) });
    for (const header of response.headers.getSetCookie()) {
      const [, name, value] = /^(.*?)=(.*?);/.exec(header);
      if (header.includes("Max-Age=0")) jar.delete(name);
      else jar.set(name, value);
    }
    const isJson = response.headers.get("content-type").includes("json");
    const answer = isJson ? await response.json() : Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: response.headers, body: answer };
  }

  return { jar, cookieHeader, call };
}
