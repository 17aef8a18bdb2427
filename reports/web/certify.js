// Certifying a product line.

import { download, json, latest, upload } from "./api.js";
import { byId, errorList, onFiles, waiting } from "./dom.js";

const begin = latest();
const files = {};
const buttons = () => document.querySelectorAll("[data-format]");
const query = (format) => ({ format, rate: byId("rate").checked });

async function refresh() {
  const current = begin();
  const out = byId("certification");
  byId("line-names").textContent = Object.values(files).map((file) => file.name).join(" and ");
  for (const button of buttons()) button.disabled = true;
  if (!files.line) return out.replaceChildren(files.table ? waiting("Now add the product line file.") : "");
  out.replaceChildren(waiting("Checking…"));
  const answer = await json("certify", upload(files), query("preview")).catch((refusal) => refusal);
  if (!current()) return;
  if (answer.html) out.innerHTML = answer.html;
  else out.replaceChildren(errorList("Not certified", answer.errors));
  for (const button of buttons()) button.disabled = !answer.html;
}

export function start() {
  onFiles(byId("line-files"), (chosen) => {
    const role = (file) => (/\.(ya?ml|json|toml)$/i.test(file.name) ? "line" : "table");
    // Another line must not be certified with the table of the one before.
    if (files.line && chosen.some((file) => role(file) === "line" && file.name !== files.line.name)) delete files.table;
    for (const file of chosen) files[role(file)] = file;
    refresh();
  });
  byId("rate").onchange = refresh;
  for (const button of buttons()) {
    button.onclick = () => download(button, "certify", upload(files), query(button.dataset.format));
  }
}
