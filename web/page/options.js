// The programs' messages name options, and the page has fields.

/**
 * A sentence for each option in a message, which says where it is on the page.
 * @param {string} message
 * @param {import("./problem.js").Topic} topic
 */
export function placesOfOptions(message, topic) {
  if (topic.command === "") return [];
  const labels = new Map(topic.fields.map((field) => [field.option, field.label]));
  labels.set("--check", "Your answer").set("--explain", "Show the solution");
  if (topic.methods) labels.set("--algorithm", "Method");
  const unquoted = message.replace(/(?<!\w)'[^']*'/g, "");
  return [...new Set(unquoted.match(/--[a-z][a-z-]*/g))].map((option) =>
    labels.has(option)
      ? `On this page, ${option} is “${labels.get(option)}”.`
      : `On this page, ${option} is typed under “More options”.`,
  );
}
