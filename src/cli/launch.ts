#!/usr/bin/env node
import { runPrecompiled } from "../core/precompiled.js";

// The App's libraries are ES modules, which a precompiled bundle cannot hold, and it does not start often.
if (process.argv[2] === "serve" || process.argv[2] === "action")
  await import(new URL("command.js", import.meta.url).href);
else runPrecompiled("command");
