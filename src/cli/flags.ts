import { type Command, Option } from "commander";
import type { Settings } from "../options/options.js";
import type { GivenOptions } from "../options/settings.js";
import { OPTION_KEYS, OPTIONS, type OptionSpec, optionName } from "../options/table.js";

function flagsFor(name: string, spec: OptionSpec): Option[] {
  if (spec.type === "switch") {
    const negated = new Option(`--no-${name}`, `do not ${spec.help}`);
    return [
      new Option(`--${name}`, spec.help).hideHelp(spec.default === true),
      negated.hideHelp(spec.default !== true),
    ];
  }
  if (spec.type === "choice") return [new Option(`--${name} <name>`, `${spec.help}: ${spec.choices.join(", ")}`)];
  const option = new Option(`--${name} <${spec.label}>`, spec.help);
  return [
    spec.type === "list"
      ? option.argParser((value: string, earlier: string | undefined) => `${earlier ?? ""}\n${value}`)
      : option,
  ];
}

/** Gives a command a flag for each option. None has a default, so that `pyproject.toml` can supply it. */
export function addOptionFlags(command: Command, isListed: (key: keyof Settings) => boolean): void {
  for (const key of OPTION_KEYS) {
    for (const flag of flagsFor(optionName(key), OPTIONS[key])) {
      command.addOption(isListed(key) ? flag : flag.hideHelp());
    }
  }
}

export function givenOptions(flags: Record<string, unknown>): GivenOptions {
  return Object.fromEntries(OPTION_KEYS.map((key) => [key, flags[key]]));
}
