import { type Backend, firstModule } from "./wheel.js";

/** One package or module, at the top or in `src/`. A dot in its name makes a namespace. */
export const flit: Backend = {
  name: "flit",
  module: "flit",
  table: "tool.flit",
  wheel(project) {
    const names = ["tool.flit.module.name", "tool.flit.metadata.module", "project.name"].flatMap((key) =>
      project.texts(key),
    );
    return firstModule(
      project,
      names.slice(0, 1).map((name) => name.replaceAll("-", "_")),
      [".", "src"],
    );
  },
};
