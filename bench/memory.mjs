import { execFileSync } from "node:child_process";

/** The resident memory of a process and its descendants, by `ps`. @param {number} pid */
export function residentMegabytes(pid) {
  const lines = execFileSync("ps", ["-A", "-o", "pid=,ppid=,rss="], { encoding: "utf8" });
  const rows = lines.split("\n").map((line) => line.trim().split(/\s+/).map(Number));
  /** @param {number | undefined} id @returns {number} */
  const total = (id) =>
    rows.reduce(
      (sum, [own, parent, kB = 0]) => sum + (own === id ? kB : parent === id ? total(own) : 0),
      0,
    );
  return Math.round(total(pid) / 1024);
}
