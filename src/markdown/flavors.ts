import Slugger from "github-slugger";
import type { AlertKind } from "../docstring/nodes.js";
import type { Settings } from "../options/options.js";
import { guarded } from "./liquid.js";

export interface Anchors {
  /** The anchor that the site gives the next heading with this text. */
  slug(text: string): string;
}

/** All that differs between the places where pages are shown. */
export interface Flavor {
  /** Python-Markdown and MDX each depart from CommonMark in what must be escaped. */
  dialect: "gfm" | "python-markdown" | "mdx";
  anchors(): Anchors;
  /** Wraps the finished Markdown of an admonition's content. `title` is plain text. */
  admonition(alert: AlertKind, title: string | undefined, content: string): string;
  /** Whether the title must be written into the content, as the wrapper has no place for it. */
  titleInContent: boolean;
  /** Wraps the finished Markdown of what is folded away. `summary` is HTML. */
  fold(summary: string, content: string): string;
  /** A place to link to. `id` is a slug. */
  anchor(id: string): string;
  /** Whether `<a id>` makes an anchor that the site knows of. */
  htmlAnchors: boolean;
  /** Completes the Markdown of a whole page, below its marker. */
  finish(body: string): string;
  /** A site does not hold the sources, and takes its navigation titles from front matter. */
  isSite: boolean;
  /** Whether the site would drop a page of that name, or take it for its folder's own. */
  isReserved(stem: string, folder: string): boolean;
}

/** `title_2`. */
const NUMBERED_SLUG = /^(.*)_(\d+)$/;
const FOLDER_PAGE = /^(?:index|readme)$/i;

function indent(content: string, prefix: string): string {
  return content.replace(/^.*$/gm, (line) => (line ? prefix + line : prefix.trimEnd()));
}

/** The rule of Python-Markdown's `toc` extension. */
function tocAnchors(): Anchors {
  const taken = new Set<string>();
  return {
    slug(text: string): string {
      let slug = text
        .normalize("NFKD")
        .replace(/[^\w \t-]/g, "")
        .trim()
        .toLowerCase()
        .replace(/[-\s]+/g, "-");
      while (!slug || taken.has(slug)) {
        const [, stem, number] = NUMBERED_SLUG.exec(slug) ?? [];
        slug = number ? `${stem}_${Number(number) + 1}` : `${slug}_1`;
      }
      taken.add(slug);
      return slug;
    },
  };
}

function details(summary: string, content: string): string {
  return `<details>\n<summary>${summary}</summary>\n\n${content}\n\n</details>`;
}

function htmlAnchor(id: string): string {
  return `<a id="${id}"></a>`;
}

/** Docusaurus reports links to an `<a id>` as broken, but knows the anchors of its own component. */
const LINK_IMPORT = 'import Link from "@docusaurus/Link";';

const SITE_ALERTS: Record<AlertKind, string> = {
  note: "note",
  tip: "tip",
  important: "info",
  warning: "warning",
  caution: "danger",
};

export const FLAVORS: Record<Settings["flavor"], Flavor> = {
  github: {
    dialect: "gfm",
    anchors: () => new Slugger(),
    admonition: (alert, _, content) => indent(`[!${alert.toUpperCase()}]\n${content}`, "> "),
    titleInContent: true,
    htmlAnchors: true,
    fold: details,
    anchor: htmlAnchor,
    finish: guarded,
    isSite: false,
    isReserved: () => false,
  },
  mkdocs: {
    dialect: "python-markdown",
    anchors: tocAnchors,
    admonition: (alert, title, content) =>
      `!!! ${SITE_ALERTS[alert]}${title ? ` "${title}"` : ""}\n\n${indent(content, "    ")}`,
    titleInContent: false,
    htmlAnchors: true,
    // Without an extension, no Markdown is read inside an element that starts a line.
    fold: (summary, content) =>
      `<span></span><details><summary>${summary}</summary>\n\n${content}\n\n<span></span></details>`,
    anchor: htmlAnchor,
    finish: (body) => body,
    isSite: true,
    isReserved: (stem) => FOLDER_PAGE.test(stem),
  },
  docusaurus: {
    dialect: "mdx",
    anchors: () => new Slugger(),
    admonition: (alert, title, content) => `:::${SITE_ALERTS[alert]}${title ? `[${title}]` : ""}\n\n${content}\n\n:::`,
    titleInContent: false,
    htmlAnchors: false,
    fold: details,
    anchor: (id) => `<Link id="${id}" />`,
    finish: (body) => (body.includes("<Link id=") ? `${LINK_IMPORT}\n\n${body}` : body),
    isSite: true,
    isReserved: (stem, folder) =>
      FOLDER_PAGE.test(stem) || stem.startsWith("_") || stem.toLowerCase() === folder.toLowerCase(),
  },
};
