/** How a caller can give a parameter its value. */

import type { Parameter } from "./module.js";

export const isPositional = ({ kind }: Parameter): boolean => kind === "positional-only" || kind === "ordinary";
export const isNamed = ({ kind }: Parameter): boolean => kind === "ordinary" || kind === "keyword-only";
/** `*args` or `**kwargs`. */
export const isStarred = ({ kind }: Parameter): boolean => kind === "variadic" || kind === "keywords";
/** It takes one argument. */
export const isSingle = (parameter: Parameter): boolean => !isStarred(parameter);
