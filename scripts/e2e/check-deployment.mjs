import { sourceHash } from "../lib/source-hash.mjs";

/** A preview that has been idle can take this long to wake. */
const TIMEOUT_MS = 60_000;
const NOTICE_MS = 3000;
const SECRET = "VERCEL_AUTOMATION_BYPASS_SECRET";

/** The headers that pass Vercel's protection and keep its toolbar out. @param {string} secret */
export const toBypassHeaders = (secret) => ({
  "x-vercel-protection-bypass": secret,
  "x-vercel-skip-toolbar": "1",
});

/**
 * Checks that the suites can run against `address`. No message repeats more of it than its origin,
 * because a pasted URL can hold the secret.
 * @param {string} address @param {string} [secret]
 * @returns {Promise<{ origin: string, warning?: string } | { error: string }>}
 */
export async function checkDeployment(address, secret) {
  const url = URL.canParse(address) ? new URL(address) : null;
  if (!url || !/^https?:$/.test(url.protocol)) {
    return {
      error: "BASE_URL is not an http(s) URL. Write it in full, as in https://my-app.vercel.app.",
    };
  }
  if (secret && !/^[!-~]+$/.test(secret)) {
    return {
      error: `${SECRET} has a space or a character that no header can hold. Copy it again.`,
    };
  }

  const { origin } = url;
  let response;
  let body;
  const waiting = `hookboard: waiting up to ${TIMEOUT_MS / 1000} s for ${origin} to answer…`;
  const notice = setTimeout(() => console.warn(waiting), NOTICE_MS);
  try {
    response = await fetch(`${origin}/r/registry.json`, {
      headers: secret ? toBypassHeaders(secret) : {},
      // A redirect would carry the secret to another host.
      redirect: "manual",
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    body = await response.json().catch(() => null);
  } catch (error) {
    const { name, cause } = /** @type {Error & { cause?: { code?: string } }} */ (error);
    const reason =
      name === "TimeoutError"
        ? `no answer in ${TIMEOUT_MS / 1000} s`
        : (cause?.code ?? "the connection failed");
    return {
      error: `${origin} cannot be reached (${reason}). Check BASE_URL, and that the server is running.`,
    };
  } finally {
    clearTimeout(notice);
  }

  const problem = describeStatus(response, origin, Boolean(secret));
  if (problem) return { error: `${origin} answered ${response.status}. ${problem}` };
  if (body?.name !== "hookboard") {
    return {
      error: `${origin} answered ${response.status}, but it is not Hookboard: it has no /r/registry.json of ours. Check BASE_URL.`,
    };
  }
  const source = response.headers.get("x-hookboard-source");
  if (source === "live" || source === sourceHash()) return { origin };
  return {
    origin,
    warning: `${origin} was built from other source than this checkout, so some tests may fail. Check out the deployed commit.`,
  };
}

/**
 * @param {Response} response @param {string} origin @param {boolean} hasSecret
 * @returns {string | undefined} What is wrong, and what to do.
 */
function describeStatus({ status, headers }, origin, hasSecret) {
  const advice = hasSecret
    ? `It did not accept ${SECRET}. Check that the secret is this project's.`
    : `Set ${SECRET} to the project's Protection Bypass for Automation secret.`;
  if (status === 401 || status === 403) return `It is protected. ${advice}`;
  if (status >= 500) return "The deployment is failing. Check its logs.";
  if (status < 300 || status >= 400) return undefined;

  const location = headers.get("location") ?? "";
  const target = URL.canParse(location, origin) ? new URL(location, origin) : undefined;
  const hasMoved = target?.pathname === "/r/registry.json" && target.origin !== origin;
  if (hasMoved) return `It redirects to ${target.origin}. Use that as BASE_URL.`;
  return `It redirects to what is probably a login page. ${advice}`;
}
