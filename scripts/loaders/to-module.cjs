/**
 * A server module that exports this data. It is parsed from a string, so that no later step
 * mistakes a text in it for the module's own directives.
 * @param {unknown} data @returns {string}
 */
module.exports = function toModule(data) {
  const json = Buffer.from(JSON.stringify(data)).toString("base64");
  return `export default JSON.parse(Buffer.from("${json}", "base64").toString());`;
};
