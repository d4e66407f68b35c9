import { setImmediate as nextTurn } from "node:timers/promises";

const EXIT_CODES = { SIGINT: 130, SIGTERM: 143 };

/**
 * Runs a task in which a cancellation waits from the call of `hold` to the end. What follows that call
 * must be synchronous, as writing is, so that it is done and has cleared up before the process ends.
 */
export async function uninterrupted<Result>(task: (hold: () => void) => Result | Promise<Result>): Promise<Result> {
  const handlers = Object.entries(EXIT_CODES).map(([signal, code]) => [signal, () => process.exit(code)] as const);
  try {
    return await task(() => {
      for (const [signal, handler] of handlers) process.once(signal, handler);
    });
  } finally {
    // Signals are delivered between two turns of the event loop.
    await nextTurn();
    await nextTurn();
    for (const [signal, handler] of handlers) process.off(signal, handler);
  }
}
