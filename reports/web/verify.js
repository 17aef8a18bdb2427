// Verifying an audit.

import { json, latest, upload } from "./api.js";
import { byId, element, errorList, onFiles, waiting } from "./dom.js";

const begin = latest();

function shown(found, name) {
  const differences = found.differences.map((each) => ({ field: each.subject, message: each.message }));
  // The wall's verdict stands in a box of its own, so that "verified" is never read as "passes".
  return element("div", { class: "user" },
    element("div", { class: `verdict ${found.verified ? "neutral" : "fail"}` },
      element("strong", {}, found.verified ? "VERIFIED" : "NOT VERIFIED"),
      element("p", {}, `${name}: ${found.summary}`)),
    differences.length && errorList("What differs", differences),
    found.notes.map((note) => element("p", {}, note)),
    found.verdict && element("div", { class: `verdict ${found.verdict}` },
      element("p", {}, "The recomputed verdict"), element("strong", {}, found.verdict.toUpperCase())));
}

export function start() {
  onFiles(byId("audit-file"), async ([file]) => {
    const current = begin();
    byId("verification").replaceChildren(waiting(`Recomputing ${file.name}…`));
    const made = await json("verify", upload({ audit: file })).then(
      (found) => shown(found, file.name),
      (refusal) => errorList("Not verified", refusal.errors));
    if (current()) byId("verification").replaceChildren(made);
  });
}
