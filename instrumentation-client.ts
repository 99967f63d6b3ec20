// It notes which control was pressed, so it cannot wait for the dialogs, which load late.
import "./lib/hookboard/openers";
import { limitHistory } from "./lib/limit-history";

// This file runs before the router, which then calls the limited methods.
limitHistory(window);
