import { dedent, joinLines, runEnd } from "../lines.js";

export interface Directive {
  name: string;
  argument: string;
  options: Map<string, string>;
  body: string[];
}

/** `:caption: Setup`. */
const OPTION = /^:([\w-]+):(?: +(.*))?$/;

export function readDirective(name: string, argument: string, below: string[]): Directive {
  const options = new Map<string, string>();
  let start = 0;
  for (let option = OPTION.exec(below[0] ?? ""); option; option = OPTION.exec(below[start] ?? "")) {
    const end = runEnd(below, start + 1, (line) => !line.startsWith(" "));
    options.set(option[1] ?? "", joinLines([option[2] ?? "", ...below.slice(start + 1, end)]));
    start = end;
  }
  return { name: name.toLowerCase().replace(/^py:/, ""), argument, options, body: dedent(below.slice(start)) };
}
