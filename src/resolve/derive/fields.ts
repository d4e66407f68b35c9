/**
 * Creates the modules and objects of the API model. The tables here say how each field of `objects.ts` is derived. A
 * field is a getter that runs once, because most runs read only a few fields of each object.
 */

import { expressionOf } from "../../extract/syntax/expression.js";
import { isSuppliedByPython } from "../../idioms/standard-classes.js";
import { checkMemory } from "../../model/memory.js";
import { type Item, isDefinition, type Module } from "../../model/module.js";
import type { SourceModule } from "../../sources/select.js";
import { baseExpressions } from "../hierarchy.js";
import { ancestorsAtRunTime } from "../imported/probes.js";
import {
  type Ancestor,
  type ApiClass,
  type ApiFunction,
  type ApiModule,
  type ApiObject,
  bodyOf,
  fileOf,
  isA,
  type Lookup,
  qualifiedName,
} from "../objects.js";
import { resolveType } from "../types/resolve.js";
import { codeOf } from "./bodies.js";
import * as classes from "./classes.js";
import { constructorOf, constructorParameters } from "./constructors.js";
import { deprecatedParameters } from "./deprecated-parameters.js";
import { deprecatedNames, deprecationOf, moduleDeprecation } from "./deprecation.js";
import { decoratorsOf, flagsOf } from "./flags.js";
import { effectiveSignature } from "./forwarding.js";
import * as functions from "./functions.js";
import { filledMembers, typeParametersOf } from "./generics.js";
import { hasName, moduleMentions, namespaceWriters } from "./modules.js";
import { canonicalValue, meaningOf } from "./names.js";
import * as variables from "./variables.js";
import { mayWarn } from "./warnings.js";

/** For each key of `Thing` but those `Given`: the function that derives the field, or `[function]` for a method. */
type Table<Thing, Given extends keyof Thing> = {
  [Key in Exclude<keyof Thing, Given>]: Thing[Key] extends (...given: infer Arguments) => infer Result
    ? [(thing: Thing, ...given: Arguments) => Result]
    : (thing: Thing) => Thing[Key];
};
type Derive = (thing: never, ...given: never[]) => unknown;

const NOT_DERIVED = Symbol("not derived");

function prototypeOf(table: Record<string, Derive | [Derive]>): object {
  const prototype = {};
  const emptyCache: unknown[] = Object.keys(table).map(() => NOT_DERIVED);
  for (const [index, [key, derive]] of Object.entries(table).entries()) {
    function method(this: never, ...given: never[]): unknown {
      return (derive as [Derive])[0](this, ...given);
    }
    function get(this: { cache?: unknown[] }): unknown {
      this.cache ??= emptyCache.slice();
      const { cache } = this;
      if (cache[index] === NOT_DERIVED) cache[index] = (derive as Derive)(this as never);
      return cache[index];
    }
    Object.defineProperty(prototype, key, Array.isArray(derive) ? { value: method } : { get });
  }
  return prototype;
}

const MODULE: Table<ApiModule, "kind" | "name" | "project" | "source" | "syntax" | "members" | "imports" | "stars"> = {
  publicNames: (module) => module.project.shown.names(module),
  deprecation: moduleDeprecation,
  deprecatedNames,
  namespaceWriters,
  hasAtRunTime: [hasName],
  mentions: [moduleMentions],
};

const OBJECT: Table<ApiObject, "kind" | "name" | "definition" | "module" | "parent" | "members" | "boundNames"> = {
  visibility: (object) => object.module.project.shown.visibilityOf(object),
  publicPaths: (object) => object.module.project.shown.pathsOf(object),
  publicMembers: (owner) => {
    const all = [...(isA(owner, "class") ? owner.allMembers : owner.members)];
    return new Map(all.filter(([, member]) => owner.module.project.shown.visibilityOf(member, owner).isPublic));
  },
  doc: (object) => object.module.project.shown.docOf(object),
  decorators: decoratorsOf,
  flags: flagsOf,
  deprecation: deprecationOf,
  original: (object) => object.module.project.follow(object) as ApiObject | ApiModule,
  choices: variables.choicesOf,
  instanceOf: (object) => object.module.project.classOf(object),
  annotation: variables.annotationOf,
  value: ({ definition }) => ("value" in definition && definition.value ? expressionOf(definition.value) : undefined),
  isWritable: variables.isWritable,
  isCallable: variables.isCallable,
  isOnlyType: variables.isOnlyType,
  isSuppliedByPython: ({ name }) => isSuppliedByPython(name),
  isOnlyInStub: classes.isOnlyInStub,
  code: codeOf,
  mayWarn,
  parse: [(_, text) => expressionOf(text)],
  resolve: [meaningOf],
  typeOf: [resolveType],
  canonical: [(object, value) => canonicalValue(expressionOf(value), object)],
};

const FUNCTION: Table<ApiFunction, keyof ApiObject> = {
  methodKind: functions.methodKindOf,
  signatures: ({ definition: { overloads, signature }, isImplemented }) =>
    isImplemented ? [...overloads, signature] : overloads,
  isImplemented: ({ definition }) => !definition.hasOnlyOverloads,
  parameters: (object) => object.parametersOf(object.definition.signature),
  parametersOf: [functions.passedParameters],
  effectiveSignature,
  unpackedKeywords: functions.unpackedKeywords,
  deprecatedParameters,
  resultKind: functions.resultKindOf,
  returnedValues: functions.returnedValues,
};

const CLASS: Table<ApiClass, keyof ApiObject> = {
  classKind: ({ flags }) => (flags.has("enum") ? "enum" : flags.has("exception") ? "exception" : "class"),
  bases: (object) => {
    const targets = object.module.project.hierarchy.bases(object);
    return baseExpressions(object.definition).map((text, index) => ({ text, target: targets[index] as Ancestor }));
  },
  ancestors: (object) => object.module.project.hierarchy.ancestors(object),
  mro: (object) => object.module.project.hierarchy.mro(object),
  externalAncestors: ({ ancestors }) => ancestors.filter((base) => base.kind === "external"),
  ancestorsAtRunTime: (object) => {
    const context = object.module.project.importer.contextOf(object.module.name);
    return context && ancestorsAtRunTime(context, qualifiedName(object));
  },
  metaclass: classes.metaclassOf,
  allMembers: (object) => object.module.project.hierarchy.members(object),
  member: [(object, name) => object.module.project.hierarchy.member(object, name)],
  isSupplied: [classes.isSupplied],
  has: [(object, name) => object.member(name) !== undefined || object.isSupplied(name)],
  setsByName: [classes.setsByName],
  undeclaredAttributes: classes.undeclaredAttributes,
  init: constructorOf,
  parameters: constructorParameters,
  callMethod: (object) => [object.member("__call__")?.original].find((method) => isA(method, "function")),
  library: ({ definition }) => definition.record?.library,
  isNamedTuple: ({ mro }) => mro.some(({ library }) => library === "named-tuple"),
  isFrozen: classes.isFrozen,
  isHashable: classes.isHashable,
  isSlotted: classes.isSlotted,
  typeParameters: typeParametersOf,
  filledMembers,
  typeParameterCount: classes.typeParameterCount,
  enumValues: variables.enumValues,
};

const PROTOTYPES = {
  module: prototypeOf(MODULE),
  function: prototypeOf({ ...OBJECT, ...FUNCTION }),
  class: prototypeOf({ ...OBJECT, ...CLASS }),
  other: prototypeOf(OBJECT),
};
const NO_MEMBERS = new Map<string, ApiObject>();

function membersOf(body: Item[], module: ApiModule, parent?: ApiObject): Map<string, ApiObject> {
  if (body.length === 0) return NO_MEMBERS;
  const members = new Map<string, ApiObject>();
  for (const definition of body.filter(isDefinition)) {
    checkMemory(fileOf(module));
    const { kind, name } = definition;
    const object = Object.create(PROTOTYPES[kind === "function" || kind === "class" ? kind : "other"]);
    Object.assign(object, { kind: "object", name, definition, module, parent, cache: undefined });
    object.members = membersOf(bodyOf(definition), module, object);
    members.set(name, object);
  }
  return members;
}

export function createModule(project: Lookup, source: SourceModule, syntax: Module): ApiModule {
  const imports = syntax.body.filter((item) => item.kind === "import");
  const module = Object.assign(Object.create(PROTOTYPES.module), { kind: "module", name: source.name, source });
  return Object.assign(module, {
    project,
    syntax,
    members: membersOf(syntax.body, module),
    imports: new Map(imports.filter(({ name }) => name !== "*").map((item) => [item.name, item])),
    stars: imports.filter(({ name }) => name === "*"),
  });
}
