import { globTest, tidy } from "./patterns.js";
import { type Backend, firstModule } from "./wheel.js";

const TABLE = "tool.uv.build-backend";

/** The named modules or namespaces of one folder; else the one named after the project. */
export const uv: Backend = {
  name: "uv",
  module: "uv",
  table: TABLE,
  wheel(project) {
    const [folder = "src"] = project.texts(`${TABLE}.module-root`);
    const named = project.texts(`${TABLE}.module-name`);
    const own = project.moduleNames.slice(-1).map((name) => name.replace(/_stubs$/, "-stubs"));
    const wheel = (named.length > 0 ? named : own).flatMap((name) => firstModule(project, [name], [folder]));
    // Unlike in `.gitignore`, only a leading slash ties a pattern to the top.
    const excluded = [...project.texts(`${TABLE}.source-exclude`), ...project.texts(`${TABLE}.wheel-exclude`)];
    const isExcluded = globTest(excluded.map((glob) => (glob.startsWith("/") ? glob : tidy("**", glob))));
    return wheel.filter(([file]) => !isExcluded(file));
  },
};
