/** GitHub Pages runs Liquid over Markdown, code included: it stops at a stray `{%`, and drops `{{ name }}`. */

/** `{%` or `{{`. */
const OPENING = /\{[%{]/;
/** The word of `{% endraw %}` or `{%- endraw`, also where the brace stands in the text before. */
const GUARD_END = /(?:^|%-?)\s*endraw/;

/** Wraps a page's body in tags that keep Liquid out, as comments so that they show nowhere. */
export function guarded(body: string): string {
  return OPENING.test(body) ? `<!-- {% raw %} -->\n\n${body}\n<!-- {% endraw %} -->\n` : body;
}

/** Whether text would end the guard early, and so must be written with character references. */
export function endsGuard(text: string): boolean {
  return text.includes("endraw") && GUARD_END.test(text);
}

export function withinGuard(written: string): string {
  return endsGuard(written) ? written.replaceAll("endraw", "&#101;ndraw") : written;
}
