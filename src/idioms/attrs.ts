import { each, type Idioms, recordDecorators } from "./idiom.js";

export const ATTRS: Idioms = {
  ...recordDecorators(
    `attr.s attr.attrs attr.attributes attr.dataclass attr.define attr.frozen attr.mutable
    attrs.define attrs.frozen attrs.mutable`,
    {
      library: "attrs",
      parameterName: (attribute) => attribute.replace(/^_+/, ""),
      prefersCalls: true,
      hasDefaultMethods: true,
    },
  ),
  ...each("attr.ib attr.attrib attr.attr", { field: { defaultAt: 0 } }),
  ...each("attr.field attrs.field", { field: {} }),
  ...each("attr.Factory attrs.Factory", { form: "Factory" }),
};
