/**
 * Reads and sets attributes as Python does: on modules, through a class's method resolution order, and through
 * descriptors and `__getattr__`.
 */

import { readFunction } from "../extract/program.js";
import { lastPart } from "../model/names.js";
import { callCollectionMethod } from "./collection-methods.js";
import { fail, type Interpreter, isUncertainChange, Raised, tryCall, UNCONDITIONAL } from "./interpreter.js";
import { callStringMethod } from "./string-methods.js";
import {
  bound,
  type ClassValue,
  type ExternalValue,
  external,
  type FunctionValue,
  hasAttributes,
  type Instance,
  instanceOf,
  is,
  isConstant,
  type ModuleValue,
  namespace,
  native,
  orUnknown,
  positional,
  sequence,
  UNKNOWN,
  type Value,
} from "./values.js";

/** The last text that was assigned to `__doc__`, which outlives an unknown one. No identifier is spelled so. */
export const ASSIGNED_DOC = "assigned doc";
const MAX_EXTERNAL_NAME = 200;
/** Where the class starts in `pathlib.Path.stat`. */
const CLASS_PART = /\.[A-Z]/;
/** The special attributes that Python gives every function or class, and whose values are not known. */
const BUILT_IN = new Set(
  `annotations base bases call class closure code defaults eq get getattribute hash init init_subclass kwdefaults ne new
  repr setattr str subclasses type_params`
    .split(/\s+/)
    .map((name) => `__${name}__`),
);

/** Whether a text is only what stands in for the docstring of something outside the project. */
export function isDocstringPlaceholder(text: Value | undefined): boolean {
  return typeof text === "string" && /^See `[\w.]+`\.$/.test(text);
}

function qualifiedName({ source, frame }: FunctionValue | ClassValue): string {
  const name = source.kind === "lambda" ? "<lambda>" : source.name;
  return frame.level === "class" && frame.owner ? `${qualifiedName(frame.owner)}.${name}` : name;
}

/** What every function and class has from its definition. */
function definitionAttribute(owner: FunctionValue | ClassValue, name: string): Value | undefined {
  const { source, frame } = owner;
  switch (name) {
    case "__name__":
      return lastPart(qualifiedName(owner));
    case "__qualname__":
      return qualifiedName(owner);
    case "__module__":
      return frame.module.name;
    case "__doc__":
      return (
        (source.kind === "def" ? readFunction(source).doc : source.kind === "class" ? source.doc : undefined) ?? null
      );
    case "__dict__":
      return namespace(owner);
    case "__globals__":
      return namespace(frame.module);
    case "__mro__":
      return is(owner, "class") ? sequence("tuple", [owner, ...owner.ancestors], owner.partial) : undefined;
    default:
      return undefined;
  }
}

/** A member as the nearest class among some holds it. */
export function memberOf(classes: (ClassValue | ExternalValue)[], name: string): Value | undefined {
  const owner = classes.find((base) => is(base, "class") && base.attributes.has(name));
  return is(owner, "class") ? owner.attributes.get(name) : undefined;
}

export function mroOf(type: ClassValue): (ClassValue | ExternalValue)[] {
  return [type, ...type.ancestors];
}

/** What a member of a class is when it is read through the class, or through an instance of it. */
export function throughClass(
  member: Value,
  type: ClassValue,
  instance: Value | undefined,
  interpreter: Interpreter,
): Value {
  if (is(member, "descriptor")) {
    if (member.type === "staticmethod") return member.callee;
    if (member.type === "classmethod") return bound(member.callee, positional(type));
    return instance === undefined ? member : interpreter.call(member.callee, positional(instance));
  }
  if (instance === undefined) return member;
  if (is(member, "function")) return bound(member, positional(instance));
  if (is(member, "bound") && member.isMethod) {
    return bound(member.callee, { ...member.given, items: [instance, ...member.given.items] });
  }
  const get = is(member, "instance") ? memberOf(mroOf(member.type), "__get__") : undefined;
  return get === undefined ? member : interpreter.call(get, positional(member, instance, type));
}

/** Runs `__init__`, if that is still to be done. */
export function initialise(instance: Instance, interpreter: Interpreter): void {
  if (instance.isInitialised) return;
  instance.isInitialised = true;
  const { type } = instance;
  const method = memberOf(mroOf(type), "__init__");
  const given = { ...instance.given, items: [instance, ...instance.given.items] };
  // A constructor that is generated, or is not the project's, sets what it likes.
  const isOpen = method === undefined && given.items.length + given.keywords.size > 1;
  const { branchState, tryDepth } = interpreter;
  Object.assign(interpreter, { branchState: UNCONDITIONAL, tryDepth: 0 });
  interpreter.budget.touch(instance);
  try {
    const hasRun = method === undefined || interpreter.call(method, given) === null;
    instance.partial ||= isOpen || !hasRun;
  } catch (error) {
    instance.partial = true;
    if (!(error instanceof Raised)) throw error;
  } finally {
    Object.assign(interpreter, { branchState, tryDepth });
  }
}

function instanceAttribute(instance: Instance, name: string, interpreter: Interpreter): Value | undefined {
  const { type } = instance;
  if (name === "__class__") return type;
  const member = memberOf(mroOf(type), name);
  if (is(member, "function")) return throughClass(member, type, instance, interpreter);
  initialise(instance, interpreter);
  if (name === "__dict__") return namespace(instance);
  const own = instance.attributes.get(name);
  if (own !== undefined) return own;
  if (name === "__doc__" || name === "__module__") return interpreter.attribute(type, name);
  if (member === undefined) {
    const inherited = type.ancestors
      .map((base) => is(base, "external") && interpreter.environment.externalOf(base.name)?.methods?.get(name))
      .find(Boolean);
    if (inherited)
      return bound(
        native((given) => inherited(given, interpreter)),
        positional(instance),
      );
    const fallback = memberOf(mroOf(type), "__getattr__");
    if (instance.isModule)
      return fallback === undefined ? undefined : tryCall(fallback, positional(instance, name), interpreter);
    return instance.partial || type.partial || fallback ? UNKNOWN : undefined;
  }
  return instance.partial && !instance.isModule && !hasAttributes(member)
    ? UNKNOWN
    : throughClass(member, type, instance, interpreter);
}

/** Notes that a value has taken a module's place in `sys.modules`. It may serve names that cannot be listed. */
export function replaceModule(module: ModuleValue, value: Value): void {
  if (value === module) return;
  module.partial = module.isReplaced = true;
  if (is(value, "instance")) value.isModule = true;
  if (is(value, "instance") || is(value, "module")) module.replacement = value;
}

/** What a module's `__getattr__`, or the object that replaced the module, gives for a name; `undefined` if it refuses. */
export function callModuleGetattr(module: ModuleValue, name: string, interpreter: Interpreter): Value | undefined {
  const { replacement } = module;
  const serve = replacement
    ? native(() => interpreter.attribute(replacement, name) ?? fail(interpreter, "AttributeError"))
    : module.attributes.get("__getattr__");
  return serve === undefined ? undefined : tryCall(serve, positional(name), interpreter);
}

function moduleAttribute(module: ModuleValue, name: string, interpreter: Interpreter): Value | undefined {
  interpreter.importModule(module.name);
  if (name === "__dict__") return namespace(module);
  let value = module.attributes.get(name);
  if (value === undefined && interpreter.environment.has(`${module.name}.${name}`))
    return interpreter.importModule(`${module.name}.${name}`);
  if (value === undefined && interpreter.frame.level === "typing")
    value = module.typing.get(name) ?? module.stub?.get(name);
  if (value === undefined && !name.startsWith("__")) value = callModuleGetattr(module, name, interpreter);
  if (value === undefined && module.starred && !name.startsWith("__"))
    return externalValue(`${module.starred}.${name}`, interpreter);
  if (value === undefined) return module.partial || module.state !== "done" ? UNKNOWN : undefined;
  interpreter.lastRead = { module, name, value };
  interpreter.reads?.set(name, interpreter.lastRead);
  return value;
}

function externalValue(name: string, interpreter: Interpreter): Value {
  const value = interpreter.environment.externalOf(name)?.value?.(interpreter);
  return value === undefined ? external(name) : value;
}

function externalAttribute({ name: owner }: ExternalValue, name: string, interpreter: Interpreter): Value {
  const inModule = CLASS_PART.test(owner) ? owner.slice(owner.search(CLASS_PART) + 1) : lastPart(owner);
  if (name === "__name__") return lastPart(owner);
  if (name === "__qualname__") return inModule;
  if (name === "__module__") return owner.slice(0, -inModule.length - 1) || "builtins";
  // The text is not ours to read, so the reader is sent to it.
  if (name === "__doc__")
    return (
      interpreter.externalDocs.get(owner) ??
      interpreter.environment.externalOf(`${owner}.__doc__`)?.value?.(interpreter) ??
      `See \`${owner}\`.`
    );
  return name.startsWith("__") || owner.length > MAX_EXTERNAL_NAME
    ? UNKNOWN
    : externalValue(`${owner}.${name}`, interpreter);
}

/** `owner.name`, or `undefined` if it is known to be absent. */
export function attributeOf(owner: Value, name: string, interpreter: Interpreter): Value | undefined {
  const value = lookUp(owner, name, interpreter);
  if (name === "__doc__" && typeof value === "string" && (is(owner, "function") || is(owner, "class")))
    interpreter.budget.grant(value, owner.source);
  return value;
}

function lookUp(owner: Value, name: string, interpreter: Interpreter): Value | undefined {
  const isSpecial = name.startsWith("__");
  const isData = isConstant(owner) || is(owner, "sequence") || is(owner, "dict");
  if (isData && (name === "__module__" || name === "__name__")) return undefined;
  if (typeof owner === "string" && !isSpecial)
    return native((given) => callStringMethod(owner, name, given, interpreter));
  if (isConstant(owner)) return owner === null && !isSpecial ? undefined : UNKNOWN;
  switch (owner.kind) {
    case "unknown":
      return UNKNOWN;
    case "external":
      return externalAttribute(owner, name, interpreter);
    case "native":
      return orUnknown(owner.attribute?.(name));
    case "sequence":
    case "dict":
      return isSpecial ? UNKNOWN : native((given) => callCollectionMethod(owner, name, given, interpreter));
    case "module":
      return moduleAttribute(owner, name, interpreter);
    case "instance":
      return instanceAttribute(owner, name, interpreter);
    case "class": {
      const own = owner.attributes.has(name) ? undefined : definitionAttribute(owner, name);
      const member = own === undefined ? memberOf(mroOf(owner), name) : own;
      if (member === undefined) return owner.partial || BUILT_IN.has(name) ? UNKNOWN : undefined;
      return throughClass(member, owner, undefined, interpreter);
    }
  }
  const own = owner.attributes.get(name);
  if (own !== undefined) return own;
  if (owner.kind === "function") {
    if (name === "__get__")
      return native(({ items: [instance = null] }) => (instance === null ? owner : bound(owner, positional(instance))));
    const known = definitionAttribute(owner, name);
    return known === undefined && (owner.partial || BUILT_IN.has(name)) ? UNKNOWN : known;
  }
  if (name === "__func__" || name === "func" || name === "fget") return owner.callee;
  if (owner.kind === "descriptor" && owner.type === "property" && name !== "__doc__") {
    // `setter` and its kin give the property again.
    if (name === "inplace") return owner;
    return native(({ items: [accessor = UNKNOWN] }) => {
      owner.attributes.set(name === "setter" ? "fset" : `f${name}`, accessor);
      return owner;
    });
  }
  return attributeOf(owner.callee, name, interpreter);
}

export function setAttribute(owner: Value, name: string, value: Value, interpreter: Interpreter): void {
  if (is(owner, "external") && name === "__doc__" && typeof value === "string" && !isDocstringPlaceholder(value)) {
    interpreter.budget.keep(value, { createdAt: 0 });
    interpreter.externalDocs.set(owner.name, value);
  }
  if (is(owner, "module") && name === "__class__" && is(value, "class")) {
    // The module keeps its own names, so only what the class adds is open.
    owner.replacement = { ...instanceOf(value, positional()), isInitialised: true, isModule: true };
    return;
  }
  if (!hasAttributes(owner)) return;
  if (is(owner, "instance")) initialise(owner, interpreter);
  interpreter.budget.items(4);
  const isUncertain = isUncertainChange(interpreter, owner);
  if (isUncertain || owner.createdAt < interpreter.branchState.fallbackBranch) {
    // What may not run can supply an attribute, but not replace one.
    const old = name === "__doc__" ? (attributeOf(owner, name, interpreter) ?? undefined) : owner.attributes.get(name);
    if (old !== undefined && old !== value) {
      if (isUncertain) owner.attributes.set(name, UNKNOWN);
      return;
    }
  }
  interpreter.budget.keep(value, owner);
  interpreter.budget.keep(name, owner);
  owner.attributes.set(name, value);
  if (name === "__doc__" && typeof value === "string") owner.attributes.set(ASSIGNED_DOC, value);
}
