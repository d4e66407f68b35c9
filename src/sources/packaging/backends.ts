import type { Root } from "../roots.js";
import { flit } from "./flit.js";
import { hatch } from "./hatch.js";
import { maturin } from "./maturin.js";
import { pdm } from "./pdm.js";
import { poetry } from "./poetry.js";
import { type PackagedProject, SETUP_SCRIPT } from "./project.js";
import { setuptools } from "./setuptools/setuptools.js";
import { uv } from "./uv.js";
import { type Backend, rootsOfWheel } from "./wheel.js";

const BACKENDS = [setuptools, hatch, poetry, flit, pdm, uv, maturin];

/** A back end that is not known may wrap one that is, whose settings then tell. As for pip, the default is setuptools. */
function backendOf(project: PackagedProject): Backend | undefined {
  const [declared] = project.texts("build-system.build-backend");
  const isDefault = project.isPackaged && (declared === undefined || project.has(SETUP_SCRIPT));
  return (
    BACKENDS.find(({ module }) => declared?.startsWith(module)) ??
    BACKENDS.find(({ table }) => project.pyproject.get(table)) ??
    (isDefault ? setuptools : undefined)
  );
}

/** The packages and modules that a project's wheel would hold, if its back end's rules lead to any. */
export function wheelRoots(project: PackagedProject): { roots: Root[]; backend: string } | undefined {
  const backend = backendOf(project);
  const roots = backend ? rootsOfWheel(project, backend.wheel(project)) : [];
  return backend && roots.length > 0 ? { roots, backend: backend.name } : undefined;
}
