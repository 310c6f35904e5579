import { RtlSymmetry } from "../../../src/checks/layouts/rtl-symmetry.js";
import { cases, layout } from "../../support/cases.js";

cases(RtlSymmetry, {
  "names the missing side": { files: layout(`<View [|android:paddingEnd="4dp"|] />`), says: "without `paddingStart`" },
  "spares both sides, however they are spelt": layout(`<View android:paddingLeft="4dp" android:paddingEnd="0dp" />`),
  "spares a margin": layout(`<View android:layout_marginStart="4dp" />`),
});
