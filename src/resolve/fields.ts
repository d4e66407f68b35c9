/** The fields of dataclasses and their kin, from which a constructor is generated. */

import { leadingName } from "../extract/syntax/expression.js";
import { stringValue } from "../extract/syntax/literals.js";
import { type Call, parseCall } from "../extract/syntax/tokens.js";
import type { Parameter, VariableDefinition } from "../model/module.js";
import { isDottedName, lastPart } from "../model/names.js";
import { type ApiClass, baseExpressions } from "./hierarchy.js";
import { evaluateNames } from "./name-lists.js";
import { definedName, isA } from "./objects.js";
import type { Project } from "./project.js";

interface RecordStyle {
  library: "dataclass" | "attrs" | "pydantic" | "named-tuple" | "typed-dict";
  /** The keywords of its decorator, or of its class statement. */
  options: Map<string, string>;
}

const FIELD_CALL = /^(?:field|Field|ib|attrib|attr|mapped_column)$/;
const ATTRS_DECORATOR = /^attrs?\.(?:s|attrs|attributes|define|frozen|mutable|dataclass)$/;
const BASE_STYLES: [RegExp, RecordStyle["library"]][] = [
  [/(?:^|\.)(?:BaseModel|BaseSettings|GenericModel|SQLModel)$/, "pydantic"],
  [/(?:^|\.)TypedDict$/, "typed-dict"],
  [/^msgspec\.Struct$/, "dataclass"],
];

function styleOf(project: Project, object: ApiClass): RecordStyle | undefined {
  for (const decorator of object.definition.decorators) {
    const name = definedName(project.evaluate(decorator, object));
    const options = parseCall(decorator)?.keywords ?? new Map();
    if (ATTRS_DECORATOR.test(name)) return { library: "attrs", options };
    if (lastPart(name) === "dataclass") return { library: "dataclass", options };
  }
  if (object.definition.bases.length === 0) return undefined;
  const outside = project.hierarchy.externalNames(object);
  const isTuple = project.hierarchy.bases(object).some(({ name }) => /^named_?tuple$/i.test(lastPart(name)));
  const library = isTuple ? "named-tuple" : BASE_STYLES.find(([base]) => outside.some((name) => base.test(name)))?.[1];
  return library && { library, options: parseCall(`_(${object.definition.bases.join(",")})`)?.keywords ?? new Map() };
}

/** The call in `x: int = field(...)`, if that is what the value is. */
export function fieldCall({ value }: VariableDefinition): Call | undefined {
  return value && FIELD_CALL.test(lastPart(leadingName(value) ?? "")) ? parseCall(value) : undefined;
}

/** What a field is when it is not given. */
export function fieldDefault(variable: VariableDefinition): string | undefined {
  const call = fieldCall(variable);
  if (!call) return variable.value;
  const given = call.keywords.get("default") ?? call.positional[0];
  const wrapped = parseCall(given ?? "");
  const attrsFactory = wrapped && lastPart(wrapped.callee) === "Factory" ? wrapped.positional[0] : undefined;
  const factory = call.keywords.get("default_factory") ?? call.keywords.get("factory") ?? attrsFactory;
  if (factory === undefined) return given === "..." ? undefined : given;
  return isDottedName(factory) ? `${factory}()` : (/^lambda\s*:\s*(.*)$/s.exec(factory)?.[1] ?? "...");
}

/** attrs also takes a default from a method under `@name.default`. */
function hasDefaultMethod(owner: ApiClass, name: string): boolean {
  return [...owner.members.values()].some(
    (member) => isA(member, "function") && member.definition.signature.decorators.includes(`${name}.default`),
  );
}

/** A class's own fields by attribute name; one that the constructor does not take has no parameter. */
function ownFields(owner: ApiClass, { library, options }: RecordStyle): Map<string, Parameter | undefined> {
  const fields = new Map<string, Parameter | undefined>();
  const variables = owner.definition.body
    .filter((item) => item.kind === "variable")
    .filter(({ instance }) => !instance);
  const needsCall =
    library === "attrs" &&
    options.get("auto_attribs") !== "True" &&
    variables.some((variable) => !variable.annotation && fieldCall(variable));
  let keywordOnly = library === "pydantic" || library === "typed-dict" || options.get("kw_only") === "True";
  for (const variable of variables) {
    const call = fieldCall(variable);
    const wrapper = lastPart(leadingName(variable.annotation ?? "") ?? "");
    keywordOnly ||= wrapper === "KW_ONLY";
    if (wrapper === "KW_ONLY" || wrapper === "ClassVar" || !(needsCall ? call : variable.annotation)) continue;
    if (library === "pydantic" && /^_|^model_config$/.test(variable.name)) continue;
    const own = call?.keywords.get("kw_only");
    const mayBeAbsent = wrapper === "NotRequired" || (options.get("total") === "False" && wrapper !== "Required");
    const unwrapped = /^(?:InitVar|Required|NotRequired)$/.test(wrapper)
      ? parseCall(variable.annotation ?? "", "[")?.positional[0]
      : undefined;
    const parameter: Parameter = {
      name:
        stringValue(call?.keywords.get("alias") ?? "") ??
        (library === "attrs" ? variable.name.replace(/^_+/, "") : variable.name),
      kind: (own ? own === "True" : keywordOnly) ? "keyword-only" : "ordinary",
      annotation: unwrapped ?? variable.annotation ?? call?.keywords.get("type"),
      default:
        fieldDefault(variable) ??
        (mayBeAbsent || (library === "attrs" && hasDefaultMethod(owner, variable.name)) ? "..." : undefined),
    };
    fields.set(variable.name, call?.keywords.get("init") === "False" ? undefined : parameter);
  }
  return fields;
}

/** The fields in a base such as `namedtuple("Point", "x y")`. */
function tupleFields(object: ApiClass): Parameter[] {
  const call = baseExpressions(object.definition)
    .map((base) => parseCall(base))
    .find((base) => base && lastPart(base.callee) === "namedtuple");
  const names = evaluateNames(call?.positional[1] ?? "[]", () => undefined) ?? [];
  return names
    .flatMap((name) => name.split(/[\s,]+/))
    .filter(Boolean)
    .map((name) => ({ name, kind: "ordinary" }));
}

/** The parameters of the constructor that a library generates for a class, if one does. */
export function generatedParameters(project: Project, object: ApiClass): Parameter[] | undefined {
  const style = styleOf(project, object);
  if (!style || style.options.get("init") === "False") return undefined;
  const fields = new Map<string, Parameter | undefined>();
  for (const owner of project.hierarchy.lineage(object).reverse()) {
    const ownStyle = owner === object ? style : styleOf(project, owner);
    for (const [name, parameter] of ownStyle ? ownFields(owner, ownStyle) : []) fields.set(name, parameter);
  }
  const parameters = [...tupleFields(object), ...fields.values()].filter((parameter) => parameter !== undefined);
  return [
    ...parameters.filter(({ kind }) => kind === "ordinary"),
    ...parameters.filter(({ kind }) => kind !== "ordinary"),
  ];
}
