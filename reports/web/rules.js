// Browsing the rule files.

import { json, latest } from "./api.js";
import { byId, element, errorList } from "./dom.js";

const KINDS = { load: "Load rules", basis: "Bases", material: "Materials", construction: "Constructions", resistance: "Resistances", common: "Shared mechanics" };
const DOUBTFUL = ["reconstructed", "unverified"];
const begin = latest();
let listing = null;

function formulaRow(formula) {
  const typeset = element("div");
  typeset.innerHTML = formula.typeset;
  const { cite } = formula;
  const remark = [formula.units && `With ${formula.units}.`, formula.note].filter(Boolean).join(" ");
  return element("tr", {},
    element("td", { class: "muted" }, formula.title),
    element("td", {}, typeset, remark && element("span", { class: "under" }, remark)),
    element("td", { class: "n" }, cite && [
      element("span", { class: "under" }, [cite.source, cite.at].filter(Boolean).join(", ")),
      element("span", { class: DOUBTFUL.includes(cite.grade) && "doubtful" }, cite.grade)]));
}

function statements(title, items, lead) {
  const item = (each) => element("li", {}, element("code", {}, each.condition), element("span", { class: "under" }, lead(each)));
  return items.length ? [element("h4", {}, title), element("ul", {}, items.map(item))] : [];
}

function described(rule) {
  const cites = rule.parts.flatMap((part) => part.formulae).map((formula) => formula.cite).filter(Boolean);
  const works = new Map(cites.map((cite) => [cite.source, cite.work]));
  return element("div", { class: "user" },
    element("h2", {}, rule.title),
    element("p", { class: "muted" }, rule.id, rule.only_when_named && " · runs only when a design names it",
      rule.user_supplied && ` · user-supplied, SHA-256 ${rule.sha256}`),
    rule.parts.map((part) => [
      part.silo && element("h3", {}, `For a ${part.silo}`),
      statements("Scope", part.scope, (each) => `Otherwise: ${each.message}`),
      part.formulae.length && [element("h4", {}, "Formulae"), element("table", { class: "formulae" }, part.formulae.map(formulaRow))],
      statements("Warnings", part.warnings, (each) => `${each.id}: ${each.message}`)]),
    element("h4", {}, "Sources"),
    element("ul", {}, [...works].map(([key, work]) => element("li", {}, element("b", {}, key), ` ${work}`))));
}

async function list() {
  const rules = await json("rules");
  const link = (rule) => element("a", { href: `#rules/${rule.id}` }, rule.id);
  byId("rule-list").replaceChildren(...Object.entries(KINDS).map(([kind, title]) =>
    element("details", { open: kind === "load" }, element("summary", {}, title), rules.filter((rule) => rule.kind === kind).map(link))));
}

export async function show(id = "negi-1988") {
  const current = begin();
  await (listing ??= list());
  const made = await json(`rules/${encodeURIComponent(id)}`).then(described, (refusal) => errorList("Not found", refusal.errors));
  if (!current()) return;
  byId("rule").replaceChildren(made);
  for (const link of byId("rule-list").querySelectorAll("a")) link.ariaCurrent = link.textContent === id ? "page" : null;
  if (byId("rule-list").contains(document.activeElement)) byId("rule").focus();
}
