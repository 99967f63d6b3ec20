import { useLayoutEffect, useRef } from "react";
import { useNavigate, useSearchParams, type NavigateOptions } from "react-router";

type ChangeParams = (
  change: (last: URLSearchParams) => URLSearchParams,
  options?: NavigateOptions,
) => void | Promise<void>;

/**
 * Like `useSearchParams`, but for a slow router. Each change builds on the last one, even if that
 * has not arrived yet, and returns the navigation's promise.
 */
export function useQueuedParams(): [URLSearchParams, ChangeParams] {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  const last = useRef(params);
  // A layout effect, so that a click right after Back builds on the address that it shows.
  useLayoutEffect(() => {
    last.current = params;
  }, [params]);

  const changeParams: ChangeParams = (change, options) => {
    last.current = change(last.current);
    return navigate(`?${last.current}`, options);
  };
  return [params, changeParams];
}
