import { RequiresFeature } from "../../../src/checks/annotations/requires-feature.js";
import { cases, kotlin } from "../../support/cases.js";

const using = (body: string) =>
  kotlin(
    "src/Test.kt",
    `import androidx.annotation.RequiresFeature
    fun has(name: String) = name.isEmpty()
    fun canScan() = has("scan")
    @RequiresFeature(name = "scan", enforcement = "Device#has") fun scan() = true
    @RequiresFeature(name = "scan", enforcement = "Device#has") fun scanTwice() = scan() && scan()
    fun f(names: List<String>) { ${body} }`,
  );

cases(RequiresFeature, {
  "reports a missing, a wrong and an inverted test": using(`
    [|scan()|]
    if (has("print")) [|scan()|]
    if (!has("scan")) [|scan()|]
    if (has("scan") || names.isEmpty()) [|scan()|]`),
  "accepts each form of test": using(`
    if (names.isEmpty() && has("scan")) scan()
    val isThere = has("scan")
    val isDone = !isThere || scan()
    fun ifAble(action: () -> Unit) { if (canScan()) action() }
    ifAble { scan() }
    when { canScan() -> scan() }
    if (!has("scan")) return
    scan()`),
});
