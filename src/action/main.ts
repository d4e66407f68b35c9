import { tuneEngine } from "../pipeline/engine.js";
import { runAction } from "./run/run.js";

tuneEngine();
await runAction();
