// Checking a wall: the form, and the result that follows each edit.

import { download, json, latest, upload } from "./api.js";
import { byId, describe, element, notify, onFiles } from "./dom.js";
import { blank, draftOf, written } from "./draft.js";
import { controls, markErrors } from "./form.js";
import { Schema } from "./schema.js";

const PAUSE = 200;
const begin = latest();
let schema, rules, draft, earlier, timer;
let errors = [];
/** In a blank form, a field is not marked as missing until it has been visited. */
let visited = null;

const variant = () => schema.variantOf(draft);
const design = () => written(variant().design, draft) ?? {};
const units = () => ({ units: byId("units").value });
const isQuiet = (error) => visited !== null && !visited.has(error.field) && error.message.startsWith("This is missing");

function draw(focus) {
  const hint = (id) => rules.get(id)?.title;
  const historical = (id) => Number(rules.get(id).only_when_named);
  const offered = (ids) => ids.filter((id) => rules.get(id)?.covers.includes(variant().silo)).sort((a, b) => historical(a) - historical(b));
  // A rule's parameters are asked for only while it is chosen.
  const unchosen = (name) => rules.get(name)?.kind === "load" && !draft.rules?.includes(name);
  const unmet = ([path, word]) => path.split(".").reduce((group, name) => group?.[name], draft) !== word;
  const idle = (field) => unchosen(field.name) || Object.entries(field.when ?? {}).some(unmet);
  byId("design").replaceChildren(...controls(variant().design, draft, { changed, reshaped, hint, offered, idle }));
  markErrors(byId("design"), errors, isQuiet);
  byId(focus)?.focus();
}

function reshaped(focus) {
  draw(focus);
  changed();
}

function changed(path) {
  if (path === "silo.type" && variant().construction !== draft.wall.construction) draft.wall.construction = variant().construction;
  if (byId(`field-${path}`)?.tagName === "SELECT") draw(`field-${path}`);
  sessionStorage.setItem("draft", JSON.stringify(draft));
  // A verdict must never stand beside a design that it was not worked out for.
  const current = begin();
  byId("result").ariaBusy = "true";
  byId("download-audit").disabled = true;
  setStatus("", "Checking…");
  clearTimeout(timer);
  timer = setTimeout(() => refresh(current), PAUSE);
}

function setStatus(verdict, text) {
  Object.assign(byId("status"), { className: `status ${verdict}`, textContent: text });
}

function showErrors(refusal) {
  const item = (error) => {
    const control = byId(`field-${error.field}`);
    const go = () => {
      for (let box = control.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
      byId(`field-${error.field}`).focus();
    };
    if (!control) return element("li", {}, describe({ ...error, file: "" }));
    return element("li", {}, element("button", { type: "button", class: "link", onclick: go }, error.field), " ", error.message);
  };
  const title = refusal.status === 422 ? "No verdict yet. These fields need attention:" : "No verdict.";
  byId("result").replaceChildren(element("div", { class: "problems user" }, element("h3", {}, title), element("ul", {}, refusal.errors.map(item))));
  setStatus("", refusal.status === 422 ? `No verdict: ${errors.length} to fill in or mend` : "No verdict");
}

async function refresh(current) {
  const answer = await json("preview", design(), units()).catch((refusal) => refusal);
  if (!current()) return;
  errors = answer.status === 422 ? answer.errors : [];
  markErrors(byId("design"), errors, isQuiet);
  if (answer.html) {
    const opened = [...byId("result").querySelectorAll("details")].map((each) => each.open);
    // The server has escaped all of the user's text in this.
    byId("result").innerHTML = answer.html;
    byId("result").querySelectorAll("details").forEach((each, at) => (each.open = Boolean(opened[at])));
    setStatus(answer.verdict, `${answer.verdict.toUpperCase()}: see the result`);
  } else showErrors(answer);
  byId("download-audit").disabled = !answer.html;
  byId("result").ariaBusy = null;
}

function replace(next, isBlank = false) {
  [earlier, draft, errors, visited] = [draft, next, [], isBlank ? new Set() : null];
  byId("undo").hidden = !earlier;
  notify(null);
  reshaped();
}

const open = (data) => replace(draftOf(schema.variantOf(data).design, data));

export async function start() {
  const [root, listed, examples] = await Promise.all(["schemas/design", "rules", "examples"].map((route) => json(route)));
  schema = new Schema(root);
  rules = new Map(listed.map((rule) => [rule.id, rule]));
  byId("example").append(...Object.entries(examples).map(([value, each]) => element("option", { value }, each.name)));
  byId("example").onchange = (event) => event.target.value && open(examples[event.target.value]);
  byId("clear").onclick = () => {
    byId("example").value = "";
    replace(blank(), true);
  };
  byId("undo").onclick = () => replace(earlier);
  byId("units").onchange = () => changed();
  byId("status").onclick = () => {
    byId("outcome").scrollIntoView();
    byId("outcome").focus({ preventScroll: true });
  };
  byId("design").onsubmit = (event) => event.preventDefault();
  byId("design").addEventListener("focusout", (event) => visited?.add(event.target.name));
  byId("download-yaml").onclick = (event) => download(event.target, "yaml", design());
  byId("download-audit").onclick = (event) => download(event.target, "audit", design(), units());
  onFiles(byId("design-file"), ([file]) => json("parse", upload({ design: file })).then(open, (refusal) => {
    // The result below is still that of the form, and must not be taken for this file's.
    begin();
    showErrors(refusal);
    notify(`${file.name} was not opened. ${refusal.message}`);
  }));
  const kept = JSON.parse(sessionStorage.getItem("draft"));
  replace(kept ?? blank(), !kept?.name);
}
