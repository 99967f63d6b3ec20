/** The text that is the same on many pages. It is here so that the search can find it too. */
export const TEXTS = {
  patterns: {
    title: "Which pattern should I use?",
    summary:
      "A custom React hook holds state, and something has to render it. These ten patterns differ in who writes that markup, and in how the state reaches it. If you are new here, answer the two questions, or begin with “Component and props”, the safe default.",
  },
  hooks: {
    title: "Hooks",
    summary:
      "One command copies a hook into your app. All of them work under StrictMode, with or without React Compiler.",
  },
  recipes: {
    title: "Recipes",
    summary:
      "Each recipe does one common task with the hooks. A whole screen installs with one command, and stays right when its backend is slow, fails, or fails in part. The short ones are files to copy.",
  },
  build: "This is the whole pattern, with no import but React. It runs below.",
  exercise:
    "In this exercise, you edit the wrong version, and a check tells you whether it is fixed.",
  compare: "See one dialog built in eleven ways, with renders and remounts measured.",
  existing: "Do your hooks already return components? Those may remount while the user types.",
  migrate:
    "Is this bug in your own code? One command installs an ESLint rule that finds it, and a guide shows how to migrate.",
};

export const CHOOSER_SECTIONS = {
  choose: { id: "choose", title: "Answer two questions" },
  compare: { id: "compare", title: "Side by side" },
  plain: { id: "plain", title: "When none of them is best" },
};
