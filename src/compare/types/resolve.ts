/** An annotation as a type: `L["a"]`, `t.Literal["a"]` and an alias of either are one thing. */

import { readTypeParameters, type TypeParameter } from "../../extract/signatures.js";
import { expressionOf } from "../../extract/syntax/expression.js";
import { argumentOf, dottedName, type Expression, literalType } from "../../model/expression.js";
import { lastPart, parentName } from "../../model/names.js";
import { type ApiObject, definedName, isA } from "../../resolve/objects.js";
import { typeVariableCall } from "../facts/classes.js";
import { fullNameOf, type Located, meaningOf } from "../facts/names.js";
import { usualName } from "../facts/outside-classes.js";
import { canonicalValue } from "../spelling.js";
import { type Alternative, alternative, type Type, union } from "./type.js";

/** Gives a class of the base as it is in the head, so that one which moved is the same type; `undefined` if it is gone. */
export type Translate = (at: Located) => Located | string | undefined;

/** Aliases can double a type at each step. Past this many nodes the rest is taken for `Any`. */
const MAX_NODES = 5000;
const MAX_ALIAS_DEPTH = 50;
const WRAPPERS = new Set(["Annotated", "Final", "ClassVar", "Required", "NotRequired", "ReadOnly", "InitVar"]);
const SAME_AS = new Map(Object.entries({ TypeGuard: "bool", TypeIs: "bool", LiteralString: "str", NoneType: "None" }));

interface Scope {
  at: Located;
  /** The aliases that are being opened. */
  open: ApiObject[];
  /** What the innermost was subscripted with, and which of its type variables have taken theirs. */
  given: Type[];
  bound: Map<string, Type>;
}

const anything = (text: string): Type => [alternative("any", "", text)];

function declaredParameters({ definition, parent }: ApiObject): TypeParameter[] {
  const holder = definition.kind === "function" ? definition.signature : definition;
  const own = "typeParameters" in holder && holder.typeParameters;
  return [...(own ? readTypeParameters(own) : []), ...(parent ? declaredParameters(parent) : [])];
}

class Resolver {
  private nodes = 0;

  constructor(private readonly translate: Translate) {}

  type(node: Expression, scope: Scope): Type {
    if (++this.nodes > MAX_NODES) return anything(node.text);
    const each = (items: Expression[]): Type[] => items.map((item) => this.type(item, scope));
    if (node.kind === "string") return this.type(expressionOf(node.value.trim()), scope);
    if (node.kind === "constant" || node.kind === "ellipsis") return [alternative("class", node.text, node.text)];
    if (node.kind === "operation" && node.operator === "|") return union(each(node.items).flat());
    if (node.kind === "list" || node.kind === "tuple") return [alternative("list", "", node.text, each(node.items))];
    const dotted = dottedName(node.kind === "subscript" ? node.owner : node);
    if (dotted === undefined) return anything(node.text);
    const items = node.kind === "subscript" ? node.items : [];

    const declared = declaredParameters(scope.at.object).find(({ name }) => name === dotted);
    if (declared) {
      const limit = declared.bound === undefined ? undefined : expressionOf(declared.bound);
      return this.variable(dotted, limit?.kind === "tuple" ? limit.items : limit ? [limit] : [], scope, scope);
    }
    const target = meaningOf(scope.at, dotted);
    if (target.kind === "module") return anything(node.text);
    if (target.kind === "external") return this.outside(usualName(target.name), node, items, scope);
    return this.own({ project: scope.at.project, object: target }, node, items, scope);
  }

  private outside(name: string, node: Expression, items: Expression[], scope: Scope): Type {
    const each = (): Type[] => items.map((item) => this.type(item, scope));
    const form = ["", "typing", "dataclasses", "types"].includes(parentName(name)) ? lastPart(name) : "";
    const { project, object } = scope.at;
    if (WRAPPERS.has(form)) return items[0] ? this.type(items[0], scope) : anything(node.text);
    if (form === "Any") return anything(node.text);
    if (form === "Never" || form === "NoReturn") return [];
    if (form === "Union") return union(each().flat());
    if (form === "Optional") return union([...each().flat(), alternative("class", "None", "None")]);
    if (form === "Literal") return union(items.flatMap((item) => this.literal(item, scope)));
    if (form === "Self" && object.parent) return this.own({ project, object: object.parent }, node, [], scope);
    if (form === "AnyStr") return this.variable(node.text, ["str", "bytes"].map(expressionOf), scope, scope);
    // `type[A | B]` is `type[A] | type[B]`.
    const [classes = []] = name === "type" ? each() : [];
    if (classes.length > 0) return classes.map((one) => alternative("class", name, `type[${one.text}]`, [[one]]));
    const same = SAME_AS.get(form);
    return [same ? alternative("class", same, node.text) : alternative("class", name, node.text, each())];
  }

  private own(at: Located, node: Expression, items: Expression[], scope: Scope): Type {
    const { object } = at;
    const given = (): Type[] => items.map((item) => this.type(item, scope));
    if (isA(object, "class")) {
      const now = this.translate(at);
      if (now === undefined) return [alternative("any", object.name, node.text)];
      if (typeof now === "string") return this.outside(usualName(now), node, items, scope);
      if (!isA(now.object, "class")) return this.own(now, node, items, scope);
      const own = { project: now.project, object: now.object };
      return [{ ...alternative("class", definedName(now.object), node.text, given()), own }];
    }
    const text = isA(object, "variable") || isA(object, "type-alias") ? object.definition.value : undefined;
    if (text === undefined || scope.open.includes(object) || scope.open.length > MAX_ALIAS_DEPTH) {
      return anything(node.text);
    }
    const value = expressionOf(text);
    const inner: Scope = { at, open: [...scope.open, object], given: [], bound: new Map() };
    if (value.kind === "call" && typeVariableCall(at)) {
      const bound = argumentOf(value, "bound");
      return this.variable(node.text, bound ? [bound] : value.items.slice(1), scope, inner);
    }
    if (value.kind === "call" && lastPart(fullNameOf(at, text)) === "NewType" && value.items[1]) {
      return [{ ...alternative("class", object.name, node.text), parent: this.type(value.items[1], inner) }];
    }
    // A second name for a generic, as in `L = Literal`, passes its arguments on.
    const renamed = dottedName(value) === undefined ? undefined : meaningOf(at, text);
    if (renamed?.kind === "external") return this.outside(usualName(renamed.name), node, items, scope);
    return this.type(value, { ...inner, given: given() });
  }

  /** `limits` are its bound or its constraints, written in `home`. Its name does not matter. */
  private variable(name: string, limits: Expression[], { given, bound }: Scope, home: Scope): Type {
    const argument = bound.get(name) ?? given[bound.size];
    if (argument) return bound.set(name, argument) && argument;
    const limit = limits.length > 0 ? union(limits.flatMap((item) => this.type(item, home))) : anything(name);
    return [alternative("variable", "", name, [limit])];
  }

  private literal(value: Expression, scope: Scope): Alternative[] {
    const member = value.kind === "attribute" && !isA(meaningOf(scope.at, value.text), "type-alias");
    const [owner] = member ? this.type(value.owner, scope) : [];
    const name = owner?.name ?? (value.kind === "unary" ? "int" : literalType(value));
    if (name === undefined) return this.type(value, scope);
    const key = `literal ${name} ${member ? value.name : canonicalValue(value)}`;
    return [{ kind: "literal", name, items: [], text: value.text, key, own: owner?.own }];
  }
}

export function resolveType(at: Located, annotation: string, translate: Translate = (same) => same): Type {
  return new Resolver(translate).type(expressionOf(annotation), { at, open: [], given: [], bound: new Map() });
}
