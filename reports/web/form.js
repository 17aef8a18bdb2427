// The form: a control for each field of the schema, bound to a draft.

import { element } from "./dom.js";
import { STRAYS, written } from "./draft.js";

const titled = (name) => (/\d/.test(name) ? name : name[0].toUpperCase() + name.slice(1).replaceAll("_", " "));
const joined = (path, name) => (path ? `${path}.${name}` : name);
const slot = (path) => element("p", { class: "error", id: `error-${path}`, "data-path": path, hidden: true });

/** `changed(path)` is called after each edit; `reshaped(focus)` when controls must come or go. */
export function controls(design, draft, { changed, reshaped, hint, offered, idle }) {
  function labelled(field, path, control) {
    const optional = field.required && element("span", { class: "needed", "aria-hidden": "true" }, " *");
    return element("div", { class: `field${path === "name" ? " wide" : ""}` },
      element("label", { for: `field-${path}` }, titled(field.name), optional),
      control,
      slot(path),
      element("p", { class: "help", id: `help-${path}` }, field.help));
  }

  function scalar(field, holder, path) {
    const value = holder[field.name] ?? "";
    const shared = {
      id: `field-${path}`,
      name: path,
      "aria-required": String(field.required),
      "aria-describedby": `error-${path} help-${path}`,
      oninput: (event) => {
        holder[field.name] = event.target.value;
        changed(path);
      },
    };
    if (!field.options) {
      return labelled(field, path, element("input", { ...shared, value, spellcheck: "false", placeholder: field.example && `e.g. ${field.example}` }));
    }
    const words = [...new Set([...(field.required && value ? [] : [""]), ...field.options, value])];
    const options = words.map((word) => element("option", { value: word, selected: word === value }, word || "–"));
    return labelled(field, path, element("select", shared, options));
  }

  function several(field, holder, path) {
    const chosen = (holder[field.name] ??= []);
    const tick = (word) => element("label", { class: "tick", title: hint(word) },
      element("input", {
        type: "checkbox", id: `field-${path}-${word}`, name: path, value: word, checked: chosen.includes(word),
        onchange: (event) => {
          if (event.target.checked) chosen.push(word);
          else chosen.splice(chosen.indexOf(word), 1);
          reshaped(event.target.id);
        },
      }), word);
    const words = [...new Set([...offered(field.options), ...chosen])];
    return element("fieldset", { class: "field wide ticks", id: `field-${path}`, tabindex: "-1" },
      element("legend", {}, titled(field.name), element("span", { class: "needed" }, " *")),
      element("div", {}, words.map(tick)), slot(path), element("p", { class: "help" }, field.help));
  }

  function list(field, holder, path) {
    const items = (holder[field.name] ??= []);
    const noun = titled(field.name).replace(/s$/, "");
    const button = (id, text, act) => element("button", { type: "button", id, onclick: () => reshaped(act()) }, text);
    const first = (index) => `field-${path}[${index}].${field.item.children[0].name}`;
    const rows = items.map((item, at) => element("fieldset", { class: "zone" },
      element("legend", {}, `${noun} ${at + 1}`),
      body(field.item, item, `${path}[${at + 1}]`),
      element("div", { class: "row ends" },
        button(`insert-${at}`, "Insert one below", () => items.splice(at, 0, {}) && first(at + 1)),
        button(`remove-${at}`, `Remove ${noun.toLowerCase()} ${at + 1}`, () => items.splice(at, 1) && `field-${path}`))));
    return element("div", { class: "wide" },
      element("h3", {}, titled(field.name)), element("p", { class: "help" }, field.help), slot(path), rows,
      button(`field-${path}`, `Add a ${noun.toLowerCase()}`, () => first(items.push({}))));
  }

  function strays(holder, path) {
    const found = holder[STRAYS] ?? [];
    return found.map(([name, value], at) => element("div", { class: "field wide stray user" },
      element("div", { class: "row" },
        element("code", {}, `${name}: ${JSON.stringify(value)}`),
        element("button", { type: "button", id: `field-${joined(path, name)}`, onclick: () => found.splice(at, 1) && reshaped() }, "Remove")),
      slot(joined(path, name))));
  }

  function group(field, holder, path) {
    const inner = (holder[field.name] ??= {});
    const parts = [field.help && element("p", { class: "help" }, field.help), body(field, inner, path)];
    const kind = path.includes(".") ? "inner wide" : "card";
    if (field.required) return element("fieldset", { class: kind }, element("legend", {}, titled(field.name)), parts);
    const open = written(field, inner) !== undefined || inner.$open;
    return element("details", { class: kind, open: Boolean(open), ontoggle: (event) => (inner.$open = event.target.open) },
      element("summary", {}, titled(field.name)), parts);
  }

  function control(field, holder, path) {
    return ({ group, list, several }[field.kind] ?? scalar)(field, holder, joined(path, field.name));
  }

  function shown(field, holder) {
    const needless = (each) => idle(each) || (each.kind === "group" && !shown(each, holder?.[each.name]).length);
    return field.children.filter((each) => !each.unshown && (written(each, holder?.[each.name]) !== undefined || !needless(each)));
  }

  function body(field, holder, path, fields = shown(field, holder)) {
    return element("div", { class: "grid" }, fields.map((each) => control(each, holder, path)), strays(holder, path), slot(path));
  }

  const groups = shown(design, draft).filter((each) => each.kind === "group");
  const general = shown(design, draft).filter((each) => !groups.includes(each));
  const last = (each) => (each.required ? Number(each.children.some((inner) => inner.kind === "list")) : 2);
  const [first, ...others] = groups.sort((a, b) => last(a) - last(b)).map((each) => control(each, draft, ""));
  return [first, element("fieldset", { class: "card" }, element("legend", {}, "Design"), body(design, draft, "", general)), ...others];
}

/** Put each error beside its field, or beside the nearest group that holds it. */
export function markErrors(form, errors, quiet) {
  const slots = new Map([...form.querySelectorAll(".error")].map((each) => [each.dataset.path, each]));
  for (const each of slots.values()) Object.assign(each, { hidden: true, textContent: "" });
  for (const each of form.querySelectorAll("[aria-invalid]")) each.removeAttribute("aria-invalid");
  for (const error of errors.filter((each) => !quiet(each))) {
    let path = error.field ?? "";
    while (path && !slots.has(path)) path = path.replace(/\.?[^.[]*$|\[\d+\]$/, "").replace(/\[$/, "");
    const beside = slots.get(path);
    beside.hidden = false;
    beside.append(`${error.message} `);
    document.getElementById(`field-${path}`)?.setAttribute("aria-invalid", "true");
    for (let box = beside.closest("details"); box; box = box.parentElement.closest("details")) box.open = true;
  }
}
