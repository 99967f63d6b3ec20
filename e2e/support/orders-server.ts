import { solid } from "../../test/images";

/** The worked example's backend, answered inside the test. Returns the forms that it is sent. */
export async function serveOrders(page) {
  let orders = Array.from({ length: 1250 }, (_, index) => ({
    id: index + 1,
    status: index % 5 === 0 ? "open" : "paid",
    customer: { name: `Kunde ${index + 1}`, address: index % 7 ? { city: "Köln" } : null },
    photoUrl: "/photo.png",
  }));
  const forms = [];

  function list(query) {
    const statuses = query.getAll("status");
    const matches = orders
      .filter(({ status }) => statuses.length === 0 || statuses.includes(status))
      .filter(({ customer }) => customer.name.includes(query.get("q")));
    if (query.get("sort") === "customer.name" && query.get("dir") === "desc") matches.reverse();
    const end = query.get("page") * 10;
    return { items: matches.slice(end - 10, end), total: matches.length };
  }

  await page.route("**/photo.png", async (route) => route.fulfill({ body: await solid("png") }));
  await page.route("**/api/orders**", async (route, request) => {
    const { pathname, searchParams } = new URL(request.url());
    if (request.method() === "GET") return route.fulfill({ json: list(searchParams) });
    if (request.method() === "DELETE") {
      const ids = searchParams.get("ids").split(",").map(Number);
      orders = orders.filter(({ id }) => !ids.includes(id));
      return route.fulfill({ json: {} });
    }
    const form = await new Response(request.postDataBuffer(), {
      headers: request.headers(),
    }).formData();
    forms.push(form);
    const order = orders.find(({ id }) => pathname.endsWith(`/${id}`));
    return route.fulfill({ json: Object.assign(order, { status: form.get("status") }) });
  });
  return forms;
}
