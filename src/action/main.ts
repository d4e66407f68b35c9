import { tuneEngine } from "../pipeline/engine.js";
import { runAction } from "./run.js";

tuneEngine();
await runAction();
