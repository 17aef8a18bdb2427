// What has been typed. A field that stops applying keeps its text, in case it applies again, but
// is not sent. A field from a file that the form cannot show is a stray: it is always sent, so
// that a misspelling is reported and never silently dropped.

import { child, folded, isGroup } from "./schema.js";

export const STRAYS = "$strays";
const isScalar = (value) => value === null || typeof value !== "object";

function fits(field, value) {
  if (value === null) return true;
  if (field.kind === "group") return isGroup(value);
  if (field.kind === "list") return Array.isArray(value) && value.every(isGroup);
  return isScalar(value) || (field.kind === "several" && Array.isArray(value) && value.every(isScalar));
}

const spelled = (field, value) => field.options.find((each) => folded(each) === folded(value)) ?? String(value).trim();

/** A file's fields as a draft. */
export function draftOf(field, value) {
  if (value === null) return undefined;
  if (field.kind === "list") return value.map((each) => draftOf(field.item, each));
  if (field.kind === "several") return (Array.isArray(value) ? value : String(value).split(/[,;]/)).map((each) => spelled(field, each));
  if (field.kind !== "group") return field.options ? spelled(field, value) : String(value);
  const draft = {};
  for (const [name, each] of Object.entries(value)) {
    const known = child(field, name);
    if (known && fits(known, each)) draft[name] = draftOf(known, each);
    else (draft[STRAYS] ??= []).push([name, each]);
  }
  return draft;
}

/** The fields that apply and are filled in; undefined where there are none. */
export function written(field, draft) {
  if (draft === undefined) return undefined;
  if (field.kind === "list") return draft.map((each) => written(field.item, each) ?? {});
  if (field.kind === "several") return draft.length ? draft : undefined;
  if (field.kind !== "group") return draft.trim() || undefined;
  const own = field.children.map((each) => [each.name, written(each, draft[each.name])]);
  const entries = [...own.filter(([, value]) => value !== undefined), ...(draft[STRAYS] ?? [])];
  return entries.length || (field.required && field.name) ? Object.fromEntries(entries) : undefined;
}

export const blank = () => ({ format: "1", silo: { type: "tower" }, wall: { construction: "concrete", zones: [{}] } });
