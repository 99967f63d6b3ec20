import type { Block, Topic } from "../../pages/outline";
import { CONFIGS, MIGRATE, pathOf, ROLLOUT, TEST_PATH, toFreshHeading, WAYS_OUT } from "./content";

const { bug, find, waysOut, fresh, test, rollout } = MIGRATE;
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
  { ...waysOut, blocks: [] },
  ...WAYS_OUT.map(({ id, title, how, cost }) => ({
    id,
    title,
    isSub: true,
    blocks: [how, { wrong: pathOf("example"), right: pathOf(id) }, cost],
  })),
  { ...fresh, blocks: [fresh.text, file("fresh/stale"), file("fresh/people"), fresh.advice] },
  ...WAYS_OUT.map((way) => ({
    ...toFreshHeading(way),
    blocks: [way.key, { wrong: pathOf("fresh/stale"), right: pathOf(`fresh/${way.id}`) }],
  })),
  { ...test, isSub: true, blocks: [test.text, { file: TEST_PATH }] },
  { ...rollout, blocks: [{ list: ROLLOUT }] },
];
