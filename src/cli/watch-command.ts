import { diagnosticOf, formatDiagnostic } from "../model/diagnostic.js";
import type { GivenOptions } from "../options/settings.js";
import { choiceLines, outcomeLine, writtenLines } from "../output/messages.js";
import { configureFolder } from "../pipeline/configuration.js";
import { tuneForManyRuns } from "../pipeline/engine.js";
import { watchProject } from "../pipeline/watch.js";
import { holdInterrupts, say } from "./terminal.js";

const WAITING = "Watching for changes. Press Ctrl+C to stop.";

/** Says the lines that it did not say the last time, so that each save does not repeat all the warnings. */
function sayingWhatIsNew(): (lines: string[]) => void {
  let said = new Set<string>();
  return (lines) => {
    for (const line of lines) if (!said.has(line)) say(line);
    said = new Set(lines);
  };
}

export function watchCommand(given: GivenOptions): Promise<number> {
  // A wrong flag cannot be mended by editing a file, so it ends the command.
  const { root } = configureFolder(given);
  const [sayChoice, sayProblems, sayOnce] = [sayingWhatIsNew(), sayingWhatIsNew(), sayingWhatIsNew()];
  holdInterrupts();
  tuneForManyRuns();
  return watchProject(root, given, {
    afterReading: ({ api }) => sayChoice(choiceLines(api.project.selection)),
    onRun: ({ rendered, coverage, warnings, failures }, changes) => {
      writtenLines(changes, rendered.subjects).forEach(say);
      sayProblems([
        ...warnings.map((warning) => `warning: ${formatDiagnostic(warning)}`),
        ...failures.map((failure) => `failed: ${failure}`),
      ]);
      say(outcomeLine(rendered.pageCount, rendered.target, changes, false, coverage, rendered.blockCount));
      sayOnce([WAITING]);
    },
    onError: (error) => {
      say(`error: ${formatDiagnostic(diagnosticOf(error))}`);
      sayOnce([WAITING]);
    },
  });
}
