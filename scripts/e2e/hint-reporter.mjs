/** After a failed run, says how to see what happened. */
export default class HintReporter {
  printsToStdio = () => false;

  /** @param {import("@playwright/test/reporter").FullResult} result */
  onEnd({ status }) {
    if (status !== "failed") return;
    console.log("\nTo open the report and its traces:                 npx playwright show-report");
    console.log(`To rerun the failed tests, recording full traces:  ${getRerunCommand()}`);
  }
}

/** Without `BASE_URL`, the rerun would test a local build instead of the deployment that failed. */
function getRerunCommand() {
  const command = "npm run test:failed";
  const url = process.env.BASE_URL;
  if (!url) return command;
  // Only the origin, which leaves out any password or token, and needs no quoting.
  const { origin } = new URL(url);
  const isWindows = process.platform === "win32";
  return isWindows ? `$env:BASE_URL = "${origin}"; ${command}` : `BASE_URL=${origin} ${command}`;
}
