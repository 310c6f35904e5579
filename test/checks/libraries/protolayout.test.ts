import { ProtoLayoutPrimaryLayoutResponsive } from "../../../src/checks/libraries/protolayout/responsive-layouts.js";
import { cases, using } from "./support.js";

const { kt } = using(
  "androidx.wear.protolayout:protolayout-material:1.2.1",
  "androidx.wear.protolayout.material.layouts.PrimaryLayout",
);

cases(ProtoLayoutPrimaryLayoutResponsive, {
  "reports a builder that turns it off": kt(
    "fun f() = [|PrimaryLayout.Builder(null)|].setResponsiveContentInsetEnabled(false).build()",
  ),
  "spares one that turns it on later": kt(
    "fun f() { val tile = PrimaryLayout.Builder(null); tile.setResponsiveContentInsetEnabled(true) }",
  ),
  "spares one that is handed on": kt("fun f() = PrimaryLayout.Builder(null)"),
});
