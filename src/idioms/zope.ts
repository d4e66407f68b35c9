import type { Idioms } from "./idiom.js";

export const ZOPE: Idioms = {
  "zope.Attribute": { field: { docAt: -1 } },
};
