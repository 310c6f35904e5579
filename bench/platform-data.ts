// Usage: npx tsx bench/platform-data.ts. Times the first use of the platform data in a process.
import { openPlatform } from "../src/symbols/platform/index.js";

function time(label: string, action: () => unknown): void {
  const start = performance.now();
  action();
  console.log(`${(performance.now() - start).toFixed(2)} ms\t${label}`);
}

time("open the files and miss a name", () => openPlatform().findClass("com.example.Missing"));
time("read a small class", () => openPlatform().findClass("android.widget.Toast"));
time("read a large class", () => openPlatform().findClass("android.view.View"));
time("read a Kotlin function's overloads", () => openPlatform().findTopLevel("kotlin.collections", "map"));
time("miss 10,000 names", () => {
  for (let index = 0; index < 10_000; index++) openPlatform().findClass(`com.example.Missing${index}`);
});
