import ts from "typescript";

const SETTINGS = {
  strict: true,
  target: "es2022",
  module: "preserve",
  jsx: "react-jsx",
  types: [],
};

/**
 * These files as a plain strict project would compile them, with none of this one's settings.
 * @param {string[]} files @returns {ts.Program}
 */
export function createPlainProgram(files) {
  return ts.createProgram(files, ts.convertCompilerOptionsFromJson(SETTINGS, ".").options);
}
