import type { Heading } from "mdast";
import { toString as plainText } from "mdast-util-to-string";
import { sharedDefinitions } from "../docstring/create-reader.js";
import { withoutFiller } from "../docstring/filler.js";
import { type Block, code, codeLinkedTo, type Inline, paragraph, phrasing, strong } from "../docstring/nodes.js";
import type { DocContext, MentionKind } from "../docstring/reader.js";
import type { Section } from "../docstring/sections.js";
import { summarise } from "../docstring/summary.js";
import { linkedCode } from "../docstring/types.js";
import { memoize } from "../model/memoize.js";
import { firstPart } from "../model/names.js";
import type { Settings } from "../options/options.js";
import type { Entry } from "../resolve/entries.js";
import {
  type ApiModule,
  definedName,
  isA,
  moduleOf,
  type Namespace,
  type OwnedDoc,
  placeOf,
  type Target,
} from "../resolve/objects.js";
import type { Project } from "../resolve/project.js";
import { encodePath } from "../site/addresses.js";
import { typeScope } from "../site/mentions.js";
import { PageLinks } from "../site/page-links.js";
import type { BlockStyle, Location, PagePlan, Title } from "../site/plan.js";
import type { Site } from "../site/site.js";
import { projectLinks } from "./project-links.js";
import { titleTargets, variableTargets } from "./targets.js";

/** `self.a` or `cls.a`. */
const OWN_ATTRIBUTE = /^(?:self|cls)\./;
/** The same anywhere in a type, as in `list[self.Item]`. */
const HOLDS_OWN_ATTRIBUTE = /\b(?:self|cls)\./;
const MAX_CACHED = 20_000;

/** A summary stands in the tables of several pages, and is the same in each. */
const summaries = new WeakMap<Site, Map<string, Inline[]>>();

const definitions = new WeakMap<ApiModule, DocContext["shared"]>();

/** The substitutions and link targets that a module's docstring defines for its objects. */
function definitionsIn(module: ApiModule): DocContext["shared"] {
  if (!definitions.has(module)) definitions.set(module, sharedDefinitions(module.syntax.doc?.text));
  return definitions.get(module);
}

function holdsValue(owner: Namespace | undefined): boolean {
  return isA(owner, "variable") || isA(owner, "property");
}

/** One page being written: what its parts need in order to link, and to read docstrings. */
export class PageContext {
  readonly settings: Settings;
  readonly project: Project;
  readonly links: PageLinks;
  private readonly types = new Map<Namespace, (type: string) => Inline[]>();

  constructor(
    readonly site: Site,
    readonly plan: Pick<PagePlan, "path" | "anchors"> & BlockStyle,
    /** How often each footnote's anchor has been used. The blocks of one file share it. */
    private readonly noteAnchors = new Map<string, number>(),
  ) {
    const { settings } = site.input;
    const { showsSource } = plan;
    this.settings = showsSource === undefined ? settings : { ...settings, sourceLinks: showsSource ? "line" : "none" };
    this.project = site.input.api.project;
    this.links = new PageLinks(site, plan.path);
  }

  address(location: Location | undefined): string | undefined {
    return this.links.address(location);
  }

  /** A name as code, linked if what it names is documented here or in another project's manual. */
  nameOf(target: Target | undefined, name: string): Inline[] {
    return [codeLinkedTo(this.links.ofTarget(target), name)];
  }

  /** The places to link to, for a variable on this page. */
  anchorOf(variable: Entry): Inline[] {
    return variableTargets(variable, this);
  }

  /** An annotation or other expression, with the project's types in it linked. */
  type(text: string, from: Namespace): Inline[] {
    const scope = HOLDS_OWN_ATTRIBUTE.test(text) ? from : typeScope(from);
    let withLinks = this.types.get(scope);
    if (!withLinks) {
      const addressOf = memoize(MAX_CACHED, (name) => this.links.ofMention(name, "type", scope) ?? "");
      withLinks = memoize(MAX_CACHED, (type) => linkedCode(type, addressOf));
      this.types.set(scope, withLinks);
    }
    return withLinks(text);
  }

  sourceAddress(module: ApiModule, lines?: { line: number; endLine: number }): string | undefined {
    const { sourceLinks, sourceUrl } = this.settings;
    const { file, line } = placeOf(module, lines?.line);
    const end = placeOf(module, lines?.endLine);
    if (!file || sourceLinks === "none" || (this.site.flavor.isSite && !sourceUrl)) return undefined;
    const fragment = line ? `#L${line}${end.file === file && (end.line ?? 0) > line ? `-L${end.line}` : ""}` : "";
    if (sourceUrl) return `${sourceUrl.replace(/\/$/, "")}/${encodePath(file)}${fragment}`;
    const address = this.links.ofFile(file);
    return address && address + fragment;
  }

  /** Parses a docstring. A name among `parameters` means that parameter, and is not linked to an object of the same name. */
  read({ doc, owner }: OwnedDoc, parameters: string[] = []): Section[] {
    const resolve = (name: string, mention: MentionKind): string | undefined =>
      mention === "casual" && parameters.includes(firstPart(name)) && !OWN_ATTRIBUTE.test(name)
        ? undefined
        : this.links.ofMention(name, mention, owner);
    const { file, section } = projectLinks(this.site, this.links, moduleOf(owner));
    const context: DocContext = {
      file,
      section,
      style: this.settings.docstringStyle,
      describesValue: holdsValue(owner),
      resolve,
      path: () => definedName(owner),
      parameters,
      shared: owner.kind === "module" ? undefined : definitionsIn(owner.module),
      include: this.includer({ doc, owner }),
      anchor: (label) => this.noteAnchor(owner, label),
      isPageText:
        owner.kind === "module" ||
        (isA(owner, "function") && owner.name === "extend" && !owner.parent && parameters.length === 0),
    };
    const sections = this.site.docstrings.of(doc.text, context);
    const hasTitle = owner.kind === "object" && doc.text.startsWith(`${owner.name}\n`);
    return hasTitle ? withoutFiller(sections, (text) => text === owner.name) : sections;
  }

  /** A module whose docstring only includes a file is summed up by that file. */
  summary(text: string | undefined, owner?: Namespace): Inline[] {
    const doc = owner?.kind === "module" ? owner.syntax.doc : undefined;
    const include = owner && doc && this.includer({ doc, owner });
    const shared = owner?.kind === "object" ? definitionsIn(owner.module) : undefined;
    if (text === undefined) return [];
    const describesValue = holdsValue(owner);
    const read = (): Inline[] => {
      const section = owner && projectLinks(this.site, this.links, moduleOf(owner)).section;
      return summarise(text, this.settings.docstringStyle, { include, shared, section, describesValue });
    };
    if (include || shared || describesValue) return read();
    const known = summaries.get(this.site) ?? new Map<string, Inline[]>();
    const summary = known.get(text) ?? read();
    summaries.set(this.site, known.set(text, summary));
    return summary;
  }

  heading({ label, name, depth }: Omit<Title, "location">): Heading {
    return {
      type: "heading",
      depth: Math.min(depth, 6) as Heading["depth"],
      children: phrasing(label, name && [" ", code(name)]),
    };
  }

  /** The heading of a module or an object, below its places to link to. A block may hide the heading itself. */
  titleBlocks(title: Title): Block[] {
    return [...titleTargets(title, this), ...(title.isHidden ? [] : [this.heading(title)])];
  }

  /** Moves a docstring's headings below the heading at `depth`. */
  demoteHeadings(depth: number, blocks: Block[]): Block[] {
    const top = blocks.reduce((least, block) => (block.type === "heading" ? Math.min(least, block.depth) : least), 7);
    if (top === 7) return blocks;
    return blocks.map((block) => {
      if (block.type !== "heading") return block;
      const level = depth + 1 + block.depth - top;
      // A heading whose anchor is reserved for an object becomes bold text.
      const collides = this.plan.anchors.has(this.site.flavor.anchors().slug(plainText(block)));
      return level > 6 || collides ? paragraph(strong(block.children)) : { ...block, depth: level as Heading["depth"] };
    });
  }

  private includer({ doc, owner }: OwnedDoc): DocContext["include"] {
    return (path, within, cut) => {
      const linesAbove = doc.text.slice(0, Math.max(doc.text.indexOf(path), 0)).split("\n").length - 1;
      return this.site.input.readDirectiveFile(moduleOf(owner), { path, line: doc.line + linesAbove, within }, cut);
    };
  }

  private noteAnchor(owner: Namespace, label: string): string | undefined {
    if (!this.site.flavor.htmlAnchors) return undefined;
    // No heading's anchor starts like this, and GitHub needs lower case.
    const stem = `note--${owner.name}-${label}`.toLowerCase().replace(/[^\w-]/g, "-");
    const uses = (this.noteAnchors.get(stem) ?? 0) + 1;
    this.noteAnchors.set(stem, uses);
    return uses === 1 ? stem : `${stem}--${uses}`;
  }
}
