import { keepHistoryState } from "./lib/keep-history-state";
import { limitHistory } from "./lib/limit-history";

// This file runs before the router, which then calls the wrapped methods.
limitHistory(window);
keepHistoryState(window);
