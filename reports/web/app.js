// The page: one view at a time, chosen by the address.

import * as certify from "./certify.js";
import * as check from "./check.js";
import { byId, notify } from "./dom.js";
import * as rules from "./rules.js";
import * as verify from "./verify.js";

const report = (error) => notify(error.message);

function route() {
  const [asked, id] = location.hash.slice(1).split("/");
  const name = byId(`view-${asked}`) ? asked : "check";
  for (const view of document.querySelectorAll(".view")) view.hidden = view.id !== `view-${name}`;
  for (const link of document.querySelectorAll(".masthead a")) link.ariaCurrent = link.hash === `#${name}` ? "page" : null;
  notify(null);
  if (name === "rules") rules.show(id).catch(report);
}

// A file that misses its target must not replace the page.
for (const name of ["dragover", "drop"]) addEventListener(name, (event) => event.preventDefault());
addEventListener("hashchange", route);
route();
verify.start();
certify.start();
check.start().catch(report);
