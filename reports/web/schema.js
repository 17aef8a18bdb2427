// The design schema as a tree of fields. The form knows no field that is not read from here,
// but for the two that choose among the schema's variants.

export const folded = (text) => String(text).toLowerCase().replace(/[^a-z0-9]/g, "");
export const isGroup = (value) => value !== null && typeof value === "object" && !Array.isArray(value);

const UNSHOWN = ["$schema", "format"];
const FIRST = ["type", "construction", "to", "height"];

export class Schema {
  constructor(root) {
    this.root = root;
    this.variants = root.anyOf.map((variant) => {
      const design = this.field("", variant, true);
      const word = (group, name) => child(child(design, group), name).options[0];
      return { design, silo: word("silo", "type"), construction: word("wall", "construction") };
    });
    for (const { design, silo } of this.variants) {
      child(child(design, "silo"), "type").options = [...new Set(this.variants.map((each) => each.silo))];
      const alike = this.variants.filter((each) => each.silo === silo);
      child(child(design, "wall"), "construction").options = alike.map((each) => each.construction);
    }
  }

  /** A node with all that it refers to or offers as an alternative. */
  forms(node) {
    const target = node.$ref ? [this.root.$defs[node.$ref.split("/").pop()]] : [];
    return [node, ...[...target, ...(node.anyOf ?? [])].flatMap((each) => this.forms(each))];
  }

  field(name, node, required) {
    const forms = this.forms(node);
    const having = (key) => forms.find((form) => key in form)?.[key];
    const field = { name, required, help: node.description?.replaceAll("`", ""), when: node["x-when"], example: having("examples")?.[0] };
    if (having("properties")) {
      const needed = having("required") ?? [];
      const children = Object.entries(having("properties")).map(([key, each]) => this.field(key, each, needed.includes(key)));
      const rank = (each) => ({ list: 4, group: 3 })[each.kind] ?? (FIRST.includes(each.name) ? 0 : each.required ? 1 : 2);
      for (const each of children) each.unshown = UNSHOWN.includes(each.name);
      return { ...field, kind: "group", children: children.sort((a, b) => rank(a) - rank(b)) };
    }
    if (having("items")) {
      const item = this.field(name, having("items"), true);
      return item.kind === "group" ? { ...field, kind: "list", item } : { ...field, kind: "several", options: item.options };
    }
    if (having("enum")) return { ...field, kind: "choice", options: having("enum").map(String) };
    if (forms.some((form) => form.type === "boolean")) return { ...field, kind: "choice", options: ["true", "false"] };
    return { ...field, kind: "text" };
  }

  variantOf(data) {
    const silo = this.variants.filter((each) => each.silo === folded(data.silo?.type));
    const wall = silo.find((each) => folded(each.construction) === folded(data.wall?.construction));
    return wall ?? silo[0] ?? this.variants[0];
  }
}

export const child = (group, name) => group.children.find((each) => each.name === name);
