import { firstPart } from "../../model/names.js";
import { globTest } from "./patterns.js";
import { texts } from "./project.js";
import { type Backend, firstModule } from "./wheel.js";

/** The package around the compiled module, or that module's stub if the project is all Rust. */
export const maturin: Backend = {
  name: "maturin",
  module: "maturin",
  table: "tool.maturin",
  wheel(project) {
    const setting = (key: string): string[] => project.texts(`tool.maturin.${key}`);
    const manifest = setting("manifest-path")[0] ?? (project.has("Cargo.toml") ? "Cargo.toml" : "rust/Cargo.toml");
    const crate = project.toml(manifest);
    const names = [
      ...setting("module-name").map(firstPart),
      ...texts(crate.get("lib.name")),
      ...project.moduleNames,
      ...texts(crate.get("package.name")),
    ].map((name) => name.replaceAll("-", "_"));
    const folders = [...setting("python-source"), ".", "src"];
    const isExcluded = globTest(setting("exclude"));
    return [names, ...setting("python-packages").map((name) => [name])]
      .flatMap((choices) => firstModule(project, choices, folders))
      .filter(([file]) => !isExcluded(file));
  },
};
