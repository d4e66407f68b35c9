import type { Warn } from "../model/diagnostic.js";
import { isDunder } from "../model/names.js";
import type { Metadata, MethodSection } from "../options/metadata.js";
import { type Content, type Entry, localName } from "../resolve/entries.js";
import { type ApiObject, definedName, fileOf, isA } from "../resolve/objects.js";
import type { Project } from "../resolve/project.js";
import { pathText } from "../resolve/public-paths.js";

export interface MethodGroup {
  /** Absent for what stands directly under the class. */
  title?: string;
  description?: string;
  contents: Content[];
}

/** Applies py-md-doc's metadata file to the methods of classes. */
export class MethodGroups {
  private readonly used = new Set<string>();

  constructor(
    private readonly metadata: Metadata | undefined,
    private readonly project: Project,
    private readonly warn: Warn,
  ) {}

  of(entry: Entry): MethodGroup[] {
    if (!this.metadata || !isA(entry.object, "class")) return [{ contents: entry.contents }];
    const isIgnoredByBase = ({ inheritedFrom: base, name }: Entry): boolean =>
      base !== undefined &&
      Boolean(
        this.sections(base)?.some(
          ({ title, methods }) => title === "Ignore" && methods.some((method) => method.name === name),
        ),
      );
    const remaining = new Set(
      entry.contents.filter((content) => content.kind !== "entry" || !isIgnoredByBase(content)),
    );
    const sections = this.sections(entry.object, entry);
    if (!sections) return [{ contents: [...remaining] }];

    const groups = sections.flatMap((section): MethodGroup[] => {
      const contents = this.take(section, entry, remaining);
      if (section.title === "Ignore") return [];
      return [
        {
          title: section.title === "Constructor" ? undefined : section.title,
          description: section.description,
          contents,
        },
      ];
    });
    const unlisted = [...remaining]
      .filter((content) => content.kind === "entry")
      .filter(({ object }) => isA(object, "function"));
    for (const method of unlisted) {
      remaining.delete(method);
      if (method.inheritedFrom || isDunder(method.name)) continue;
      const { module, definition } = method.object;
      this.warn({
        file: fileOf(module),
        line: definition.line,
        message: `${localName(method)} is in no section of ${this.metadata.file}`,
      });
    }
    const titled = groups.filter(({ title }) => title !== undefined);
    const last =
      unlisted.length > 0 ? [{ title: titled.length > 0 ? "Other methods" : undefined, contents: unlisted }] : [];
    return [{ contents: [...remaining] }, ...groups.filter(({ title }) => title === undefined), ...titled, ...last];
  }

  warnOfUnused(): void {
    for (const [name, { line }] of this.metadata?.classes ?? []) {
      if (!this.used.has(name)) {
        this.warn({ file: this.metadata?.file, line, message: `no documented class is called ${name}` });
      }
    }
  }

  private sections(object: ApiObject, entry?: Entry): MethodSection[] | undefined {
    const names = [definedName(object), entry?.path && pathText(entry.path), entry && localName(entry), object.name];
    const name = names.find((candidate) => candidate && this.metadata?.classes.has(candidate));
    if (name) this.used.add(name);
    return this.metadata?.classes.get(name ?? "")?.sections;
  }

  private take(section: MethodSection, entry: Entry, remaining: Set<Content>): Content[] {
    return section.methods.flatMap(({ name, line }) => {
      const found = [...remaining].find((content) => content.kind === "entry" && content.name === name);
      if (found) {
        remaining.delete(found);
      } else if (name !== "__init__" && !this.project.attribute(entry.object, name)) {
        this.warn({ file: this.metadata?.file, line, message: `${localName(entry)} has no method ${name}` });
      }
      return found ?? [];
    });
  }
}
