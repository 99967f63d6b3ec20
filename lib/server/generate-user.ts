import "server-only";
import { foldText } from "../table/fold-text";
import { CURRENT_USER_ID, type User } from "../user";
import { NAME_GROUPS, SCRIPT_GROUPS } from "./names";

// Visitors' cookies hold only what differs from these users, so changing who a number generates
// changes what they stored. A test pins the result.

const TEAMS: [department: string, weight: number, titles: string[]][] = [
  [
    "Engineering",
    9,
    [
      "Software Engineer",
      "C++ Engineer",
      "Staff Engineer",
      "Engineer (Level 2)",
      "Engineer (Level 10)",
      "Site Reliability Engineer",
    ],
  ],
  [
    "Sales",
    5,
    ["Account Executive", "Sales Engineer", "Regional Director, Europe and Middle East"],
  ],
  ["Support", 4, ["Support Specialist", "Support Engineer", "Support Lead"]],
  ["Marketing", 3, ["Content Strategist", "Growth Marketer", "Events Manager"]],
  ["Product", 3, ["Product Manager", "Product Analyst", "Technical Writer"]],
  ["Design", 2, ["Product Designer", "UX Researcher", "Brand Designer"]],
  ["Finance", 2, ["Accountant", "Financial Analyst", "Payroll Specialist"]],
  ["People", 1, ["Recruiter", "People Partner"]],
];
const WEIGHTED_TEAMS = TEAMS.flatMap((team) => Array<typeof team>(team[1]).fill(team));

const BIOS = [
  "Writes things down so that nobody has to ask twice.",
  "Cycles to work in any weather.",
  "Runs the Thursday reading group.",
  "Ask me about sourdough, or about last quarter's numbers.",
  "Works mornings from Lisbon. Prefers a message to a meeting.",
  "Keeps bees, and the on-call calendar.",
];

const FIRST_START = Date.UTC(2012, 0, 2);
const DAY_MS = 86_400_000;

const ALICE: User = {
  id: CURRENT_USER_ID,
  firstName: "Alice",
  lastName: "Smith",
  name: "Alice Smith",
  email: "alice.smith@example.com",
  department: "Engineering",
  jobTitle: "Staff Engineer",
  bio: "Looks after the design system, and believes that most bugs are a missing cleanup function.",
  startDate: "2019-04-08",
  avatarUrl: null,
};

/** Invents the user with this number: the same one on every server, every time. */
export function generateUser(number: number): User {
  const id = `user-${number}`;
  if (id === CURRENT_USER_ID) return ALICE;

  const roll = createDice(number);
  const pick = <Item>(items: readonly Item[]): Item => items[roll(items.length)]!;

  const [firstNames, lastNames] = pick(roll(16) === 0 ? SCRIPT_GROUPS : NAME_GROUPS);
  const [firstName, firstHandle] = spell(pick(firstNames));
  const [lastName, lastHandle] = spell(pick(lastNames));
  const [department, , titles] = pick(WEIGHTED_TEAMS);

  return {
    id,
    firstName,
    lastName,
    name: `${firstName} ${lastName}`,
    email: `${firstHandle}.${lastHandle}${number}@example.com`,
    department,
    jobTitle: roll(40) === 0 ? "" : pick(titles),
    bio: roll(3) === 0 ? null : pick(BIOS),
    startDate:
      roll(20) === 0
        ? null
        : new Date(FIRST_START + roll(5000) * DAY_MS).toISOString().slice(0, 10),
    avatarUrl: null,
  };
}

function spell(entry: string): [name: string, handle: string] {
  const [name = "", handle = foldText(name).replace(/[^a-z]/g, "")] = entry.split("/");
  return [name, handle];
}

/** Seeded dice: each roll hashes a counter, and gives a whole number below `sides`. */
function createDice(seed: number): (sides: number) => number {
  let counter = seed * 16;
  return (sides) => {
    let bits = Math.imul(++counter, 0x9e3779b1);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % sides;
  };
}
