import type { Definition } from "../model/module.js";

/** Sphinx's `:meta private:` and `:meta public:`, and py-md-doc's marker strings. */
export function visibilityMark(definition: Definition): string | undefined {
  if (definition.kind === "variable" && definition.marked) return "public";
  const text = definition.doc?.text;
  return text?.includes(":meta ") ? /^\s*:meta (private|public):/m.exec(text)?.[1] : undefined;
}
