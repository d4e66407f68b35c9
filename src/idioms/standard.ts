/** What is left of the standard library. */

import { createProperty } from "../evaluate/builtins.js";
import { copyOf, extend, itemsOf, sliceOf } from "../evaluate/collections.js";
import type { Machine } from "../evaluate/machine.js";
import { bound, is, positional, type Sequence, sequence, UNKNOWN, type Value } from "../evaluate/values.js";
import { each, type Idioms, transparent } from "./idiom.js";

function chained({ items, partial }: Pick<Sequence, "items" | "partial">, machine: Machine): Value {
  const all = sequence("list", [], partial);
  for (const item of items) extend(all, itemsOf(item, machine), machine);
  return all;
}

export const STANDARD: Idioms = {
  property: { property: { writable: false } },
  ...each("abc.abstractproperty types.DynamicClassAttribute enum.property", {
    property: { writable: false },
    call: createProperty,
  }),
  ...each(
    "abc.abstractmethod contextlib.contextmanager contextlib.asynccontextmanager enum.unique types.coroutine",
    transparent,
  ),
  "types.MethodType": {
    call: ({ items: [callee = UNKNOWN, receiver = UNKNOWN] }) => bound(callee, positional(receiver)),
  },
  "itertools.chain": { call: chained },
  "itertools.chain.from_iterable": { call: ({ items: [lists] }, machine) => chained(itemsOf(lists, machine), machine) },
  ...each("copy.copy copy.deepcopy", {
    call: ({ items: [value = UNKNOWN] }, machine) =>
      is(value, "dict") ? copyOf(value, machine) : sliceOf(value, [], machine),
  }),
};
