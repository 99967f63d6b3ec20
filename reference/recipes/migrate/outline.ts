import type { Block, Topic } from "../../pages/outline";
import {
  CONFIGS,
  MIGRATE,
  OPENINGS_PATH,
  pathOf,
  ROLLOUT,
  TEST_PATH,
  toFreshHeading,
  WAYS_OUT,
} from "./content";

const { bug, find, waysOut, shapes, fresh, native, test, rollout } = MIGRATE;
const file = (name: string): Block => ({ file: pathOf(name) });

/** The migration guide, heading by heading. */
export const MIGRATE_OUTLINE: Topic[] = [
  { ...bug, blocks: [bug.text, file("example"), file("dialog")] },
  {
    ...find,
    blocks: [
      find.text,
      { command: "eslint-hookboard" },
      ...CONFIGS.flatMap(({ caption, code, language }) => [{ label: caption }, { code, language }]),
    ],
  },
  { ...waysOut, blocks: [waysOut.text, { list: waysOut.choices }] },
  ...WAYS_OUT.map(({ id, title, how, steps, cost }) => ({
    id,
    title,
    isSub: true,
    blocks: [
      how,
      { list: steps },
      ...(id === "same-callers" ? [{ install: ["use-stable-component"] }] : []),
      { wrong: pathOf("example"), right: pathOf(id) },
      cost,
    ],
  })),
  { ...shapes, blocks: [shapes.text, { list: shapes.list }] },
  {
    ...fresh,
    blocks: [
      fresh.text,
      file("fresh/stale"),
      file("fresh/people"),
      fresh.where,
      { list: fresh.lookFor },
      fresh.advice,
      { file: OPENINGS_PATH },
      { list: fresh.rules },
    ],
  },
  ...WAYS_OUT.map((way) => ({
    ...toFreshHeading(way),
    blocks: [way.key, { wrong: pathOf("fresh/stale"), right: pathOf(`fresh/${way.id}`) }],
  })),
  { ...native, isSub: true, blocks: [native.text, file("fresh/native")] },
  { ...test, isSub: true, blocks: [test.text, { file: TEST_PATH }] },
  { ...rollout, blocks: [{ list: ROLLOUT }] },
];
