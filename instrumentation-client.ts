import { limitHistory } from "./lib/limit-history";

// This file runs before the router, which then calls the limited methods.
limitHistory(window);
