// Imported first by each command, so that an old Node is named before anything else can fail on it.
import { fileURLToPath } from "node:url";
import { fail, readJson } from "./run.mjs";

/** @type {string} */
const range = readJson(fileURLToPath(new URL("../../package.json", import.meta.url))).engines.node;
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);

const isSupported = range.split("||").some((part) => {
  const [wantedMajor = 0, wantedMinor = 0] = (part.match(/\d+/g) ?? []).map(Number);
  return major === wantedMajor ? minor >= wantedMinor : part.includes(">=") && major > wantedMajor;
});
if (!isSupported) fail(`this is Node ${process.versions.node}, and Hookboard needs ${range}.`);
