import {
  MotionLayoutInvalidSceneFileReference,
  MotionLayoutMissingId,
  MotionSceneFileValidationError,
} from "../../../src/checks/layouts/motion-layout.js";
import { cases, layout, xml } from "../../support/cases.js";

const TAG = "androidx.constraintlayout.motion.widget.MotionLayout";
const scene = (content: string) => xml("res/xml/reveal.xml", `<MotionScene>${content}</MotionScene>`);

cases(MotionLayoutInvalidSceneFileReference, {
  "reports a scene that does not exist": layout(`<${TAG} app:layoutDescription="[|@xml/reveal|]" />`),
  "reports a resource of another type": layout(`<${TAG} app:layoutDescription="[|@layout/main|]" />`),
  "spares a style, which may name the scene": layout(`<${TAG} style="@style/Reveal" />`),
});

cases(MotionLayoutMissingId, {
  "reports direct children alone": layout(
    `<${TAG}><[|FrameLayout|]><View /></FrameLayout><include layout="@layout/bar" /></${TAG}>`,
  ),
});

cases(MotionSceneFileValidationError, {
  "reports an attribute that is set twice": scene(
    `<Constraint><CustomAttribute app:attributeName="tint" /><[|CustomAttribute|] app:attributeName="tint" /></Constraint>`,
  ),
  "reports a child of a gesture": scene(`<Transition><OnSwipe><[|OnClick|] /></OnSwipe></Transition>`),
  "spares one attribute on two views": scene(
    `<Constraint><CustomAttribute app:attributeName="tint" /></Constraint>`.repeat(2),
  ),
});
