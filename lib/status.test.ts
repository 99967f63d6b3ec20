// The real drafts store, saves and status run against a fake server, on seeded random steps. The
// model is what the user knows: what they typed, and which of their saves have been answered.
import { QueryClient } from "@tanstack/react-query";
import fc from "fast-check";
import { beforeEach, expect, it, vi } from "vitest";
import { saveUserDraft } from "./api/writes";
import { createDrafts } from "./drafts";
import { listUnfinished, updateSuccesses } from "./status";
import { applyEdit } from "./user";
import { withoutUnchanged, withText } from "./user-draft";

const IDS = ["ana", "bo"];
const toKey = (id) => `panel:${id}`;
const settle = () => new Promise((resolve) => setImmediate(resolve));

beforeEach(() => {
  vi.stubGlobal(
    "BroadcastChannel",
    class {
      postMessage() {}
    },
  );
});

/** The app without its markup. `told` gets each outcome as it comes on screen. */
function createApp() {
  vi.stubGlobal("window", new EventTarget());
  const server = Object.fromEntries(
    IDS.map((id) => [
      id,
      { id, firstName: id, lastName: "X", name: `${id} X`, bio: null, jobTitle: "" },
    ]),
  );
  const client = new QueryClient();
  for (const id of IDS) client.setQueryData(["user", id], server[id]);
  const drafts = createDrafts();
  const app = { server, drafts, requests: [], told: [], shownForms: [], successes: [] };

  vi.stubGlobal("fetch", (url, { method, body }) => {
    const id = url.split("/").at(-1);
    if (method === "GET") return Promise.resolve(Response.json(server[id]));
    return new Promise((resolve, reject) => app.requests.push({ id, body, resolve, reject }));
  });

  let onScreen = [];
  app.listFailures = () =>
    listUnfinished(drafts.getAll(), app.shownForms).filter(({ kind }) => kind === "failed");
  app.render = () => {
    const now = [
      ...app.successes.map((each) => ({ ...each, identity: each })),
      ...app.listFailures().map((each) => ({ ...each, identity: each.key })),
    ];
    app.told.push(...now.filter(({ identity }) => !onScreen.includes(identity)));
    onScreen = now.map(({ identity }) => identity);
  };
  app.dispatch = (event) => {
    app.successes = updateSuccesses(app.successes, { ...event, drafts: drafts.getAll() });
    app.render();
  };
  drafts.subscribe(() => app.dispatch({ type: "changed" }));
  drafts.onSaved((saved, key) => app.dispatch({ type: "saved", saved, key }));

  app.getUser = (id) => client.getQueryData(["user", id]);
  app.type = (id, field, text) =>
    drafts.change(toKey(id), (now) => withText(now, app.getUser(id), field, text));
  app.save = (id) => saveUserDraft(client, drafts, toKey(id), { user: app.getUser(id) });
  app.answer = async (how) => {
    const { id, body, resolve, reject } = app.requests.shift();
    if (how === "ok" || how === "lost") server[id] = applyEdit(server[id], JSON.parse(body));
    if (how === "ok") resolve(Response.json(server[id]));
    if (how === "lost") reject(new TypeError("Failed to fetch"));
    if (how === "down") resolve(Response.json({ detail: "Down." }, { status: 503 }));
    if (how === "refused")
      resolve(Response.json({ detail: "Bad.", errors: { bio: "Bad." } }, { status: 400 }));
    await settle();
  };
  return app;
}

const id = fc.constantFrom(...IDS);
const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ type: id, field: fc.constantFrom("bio", "jobTitle") }) },
  { weight: 3, arbitrary: fc.record({ save: id }) },
  {
    weight: 3,
    arbitrary: fc.record({ answer: fc.constantFrom("ok", "ok", "down", "refused", "lost") }),
  },
  fc.record({ goTo: fc.constantFrom(...IDS, "another page") }),
  fc.record({ discard: id }),
  fc.record({ wait: fc.constant(true) }),
);
const TOLD = {
  ok: /^Saved |^Not all/,
  down: /not saved\. Down/,
  refused: /not saved\. Bad/,
  lost: /may have worked/,
};

it("tells each outcome once, keeps a failure, and never says Saved of unsaved text", async () => {
  const property = fc.asyncProperty(
    fc.array(step, { maxLength: 30, size: "max" }),
    async (steps) => {
      const app = createApp();
      // For each user: the form's text, the text of each Save that is still unanswered, and any failure.
      const model = Object.fromEntries(IDS.map((each) => [each, { typed: {}, saves: [] }]));

      for (const [index, each] of steps.entries()) {
        const expected = [];
        if (each.type) {
          const record = model[each.type];
          record.typed = { ...record.typed, [each.field]: `text ${index}` };
          app.type(each.type, each.field, `text ${index}`);
          // Any key may answer a refusal that the user had already corrected while it was on its way.
          if (record.failure === "refused" && record.typed.bio !== record.refused)
            record.failure = undefined;
        } else if (each.save) {
          const record = model[each.save];
          if (record.saves.at(-1) !== record.typed)
            record.saves = [...record.saves.slice(0, 1), record.typed];
          record.failure = undefined;
          void app.save(each.save);
        } else if (each.answer && app.requests.length > 0) {
          const record = model[app.requests[0].id];
          const sent = record.saves.shift();
          if (each.answer === "ok") {
            const unsent = Object.entries(record.typed).filter(
              ([field, text]) => sent[field] !== text,
            );
            if (record.saves.length === 0) record.typed = Object.fromEntries(unsent);
          }
          if (record.saves.length === 0) {
            expected.push({
              key: toKey(app.requests[0].id),
              text: expect.stringMatching(TOLD[each.answer]),
            });
            Object.assign(record, {
              failure: each.answer === "ok" ? undefined : each.answer,
              refused: sent.bio,
            });
          }
          await app.answer(each.answer);
        } else if (each.goTo) {
          app.shownForms = [toKey(each.goTo)];
          app.render();
        } else if (each.discard && model[each.discard].saves.length === 0) {
          model[each.discard] = { typed: {}, saves: [] };
          app.drafts.discard(toKey(each.discard));
        } else if (each.wait) {
          app.successes.forEach((success) => app.dispatch({ type: "expired", success }));
        }
        await settle();

        expect(app.told.splice(0)).toMatchObject(expected);
        const failed = IDS.filter((user) => model[user].failure).map(toKey);
        expect(
          app
            .listFailures()
            .map(({ key }) => key)
            .sort(),
        ).toEqual(failed);
        for (const user of IDS) {
          const { typed, saves } = model[user];
          const isSaidSaved = app.successes.some(({ text }) => text === `Saved ${user} X.`);
          if (isSaidSaved) expect([app.server[user], saves]).toMatchObject([typed, []]);

          const hasUnsaved = Object.entries(typed).some(
            ([field, text]) => app.server[user][field] !== text,
          );
          const inSight = [
            ...app.shownForms,
            ...listUnfinished(app.drafts.getAll(), app.shownForms).map(({ key }) => key),
          ];
          if (hasUnsaved) expect(inSight).toContain(toKey(user));
        }
      }
    },
  );
  await fc.assert(property);
});

it("names the field that a save left out for its newer saved value", async () => {
  const app = createApp();
  app.type("ana", "jobTitle", "Mine");
  app.type("ana", "bio", "A bio");
  app.server.ana.jobTitle = "Newer";
  void app.save("ana");
  await settle();
  await app.answer("ok");
  expect(app.told).toMatchObject([
    { text: "Not all of your changes to ana X were saved. Still unsaved: Job title." },
  ]);
  expect(app.server.ana).toMatchObject({ bio: "A bio", jobTitle: "Newer" });
});

it("reads a user again after a lost answer, and keeps the news once the form matches", async () => {
  const app = createApp();
  app.type("ana", "bio", "A bio");
  void app.save("ana");
  await settle();
  await app.answer("lost");
  await vi.waitFor(() => expect(app.getUser("ana").bio).toBe("A bio"));
  app.drafts.change("panel:ana", (now) => withoutUnchanged(now, app.getUser("ana")));
  expect(app.listFailures()).toMatchObject([
    { hasValue: false, text: expect.stringContaining("may have worked") },
  ]);
});

it.each([
  [{ value: "photo" }, "You have an unsaved photo for your avatar."],
  [{ value: "new photo", saving: {} }, "Removing your avatar…"],
  [
    { failure: { sent: "photo", error: { message: "No.", fieldErrors: {} } } },
    "Your photo was not saved. No.",
  ],
])("describes the avatar's draft %j", (draft, text) => {
  expect(listUnfinished(new Map([["avatar", draft]]), [])).toMatchObject([{ text }]);
});
