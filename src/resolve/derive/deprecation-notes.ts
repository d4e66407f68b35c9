/**
 * Finds the notes in a docstring that deprecate its object, or one of the parameters or attributes that it lists. Only
 * lines and their indentation are read, so this holds for every docstring style.
 */

import { memoize } from "../../model/memoize.js";
import { escapeRegExp } from "../../model/names.js";

/** `.. deprecated::`, `@deprecated`, `!!! warning "Deprecated"` or MyST's `:::{deprecated}`. */
const DIRECTIVE = /^(?:\.\. deprecated::|[@:]deprecated\b|!!! (?:\w+ +")?deprecated|[:`]{3,}\{deprecated\})/i;
/** `Deprecated since 2.0`, `DEPRECATED: use...` or `**Deprecated**`, but not `Deprecated names are skipped`. */
const OPENING =
  /^(?:\.\. \w+:: +)?[*([]{0,2}(?:Deprecated|DEPRECATED)(?:\s*(?:$|[^\w\s])| (?:since|in|as of|alias|use)\b)/;
/** `This method is deprecated`. */
const SENTENCE = /\bThis (\w+) (?:is|has been) (?:now )?deprecated\b/;
const OBJECT_NOUN = /^(?:function|method|class|module|package|property|attribute|field|decorator|alias)$/;
const PARAMETER_NOUN = /\b(?:parameter|argument|keyword|kwarg|option)s?\b/;
const MAX_CACHED = 100;

export function speaksOfDeprecation(text: string | undefined): text is string {
  return text !== undefined && /deprecated/i.test(text);
}

/** Each line that `starts` accepts, with the lines that are indented below it. */
function blocks(text: string, starts: (line: string) => boolean): string[] {
  const lines = text.split("\n");
  return lines.flatMap((line, index) => {
    if (!starts(line)) return [];
    const indent = line.search(/\S/);
    let end = index + 1;
    while (end < lines.length && (!lines[end]?.trim() || (lines[end] as string).search(/\S/) > indent)) end++;
    return [lines.slice(index, end).join("\n")];
  });
}

function notesIn(text: string): string[] {
  return blocks(text, (line) => DIRECTIVE.test(line) || OPENING.test(line));
}

/** A note such as "The ``fast`` parameter will go" is about that parameter, though it stands under the function. */
function isAbout(note: string, parameter: string): boolean {
  const [sentence = ""] = note.split(/\.\s+(?=[A-Z])|\b(?:[Uu]se|[Pp]ass)\b/, 1);
  return PARAMETER_NOUN.test(sentence) && new RegExp(`[\`*'"]${escapeRegExp(parameter)}[\`*'"=]`).test(sentence);
}

export function hasDeprecationNote(text: string | undefined, parameters: string[] = []): boolean {
  if (!speaksOfDeprecation(text)) return false;
  const unindented = text.split("\n").filter((line) => /^\w/.test(line));
  return (
    notesIn(text).some((note) => !parameters.some((name) => isAbout(note, name))) ||
    unindented.some((line) => OBJECT_NOUN.test(SENTENCE.exec(line)?.[1] ?? ""))
  );
}

/** The blocks of a docstring that may deprecate one of its entries. They are found once, and not for each entry. */
const candidatesIn = memoize(MAX_CACHED, (text) => ({
  entries: blocks(text, (line) => line.includes(":"))
    .filter(speaksOfDeprecation)
    .map((entry) => ({ entry, firstLine: entry.split("\n", 1)[0] ?? "" })),
  notes: notesIn(text),
}));

/** Whether a docstring deprecates a parameter or an attribute, in its entry or in a note that names it. */
export function deprecatesEntry(text: string | undefined, name: string): boolean {
  if (!speaksOfDeprecation(text)) return false;
  const { entries, notes } = candidatesIn(text);
  if (notes.some((note) => note.includes(name) && isAbout(note, name))) return true;
  if (!entries.some(({ firstLine }) => firstLine.includes(name))) return false;
  // `name: `, `name (int): `, `name : int` or `:param int name: `.
  const head = new RegExp(`^\\s*(?:[:@]\\w+ (?:[^:]* )?)?\\*{0,2}${escapeRegExp(name)} *(?:\\([^\\n]*?\\))? *:`);
  const isNote = (line: string): boolean => DIRECTIVE.test(line) || OPENING.test(line) || SENTENCE.test(line);
  const isMarked = (entry: string): boolean =>
    /\([^)\n]*\bdeprecated\)/i.test(entry) ||
    entry
      .replace(head, "")
      .split(/\n|(?<=\.) /)
      .some((line) => isNote(line.trim()));
  return entries.some(({ entry, firstLine }) => head.test(firstLine) && isMarked(entry));
}
