// Ways in which a view's own code gets between it and accessibility services.
import { type CodeContext, defineDetector, defineIssue, enclosing, type Node, wrapped } from "../../api/index.js";

const view = (member: string): string =>
  `import android.view.accessibility.AccessibilityEvent\n\nclass Panel(context: android.content.Context) : android.view.View(context) {\n    ${member}\n}`;

export const GetContentDescriptionOverride = defineIssue({
  id: "GetContentDescriptionOverride",
  brief: "View overrides `getContentDescription`",
  category: "Accessibility",
  priority: 9,
  severity: "error",
  explanation: `
    A view tells screen readers of a new description from \`setContentDescription\`, and decides there that it is worth
    their attention. An overridden getter skips both, so the view may be passed over or read out with old text. Call the
    setter whenever the description changes.
  `,
  example: {
    path: "src/Panel.kt",
    bad: view(`override fun getContentDescription(): CharSequence = "Filters"`),
    good: view(`init { contentDescription = "Filters" }`),
  },
});

export const AccessibilityWindowStateChangedEvent = defineIssue({
  id: "AccessibilityWindowStateChangedEvent",
  brief: "Window change is announced by hand",
  category: "Accessibility",
  priority: 5,
  severity: "warning",
  explanation: `
    Android sends \`TYPE_WINDOW_STATE_CHANGED\` by itself when a window or a pane appears. One that the app sends or fills
    in is read out twice on some releases and dropped on others. Describe the screen instead, with \`Activity.setTitle\`,
    \`setAccessibilityPaneTitle\` or a live region.
  `,
  example: {
    path: "src/Panel.kt",
    bad: view("fun opened() = sendAccessibilityEvent(AccessibilityEvent.TYPE_WINDOW_STATE_CHANGED)"),
    good: view(`fun opened() = setAccessibilityPaneTitle("Filters")`),
  },
});

const MAKES_EVENT = /^android\.view\.[\w.]+#(?:sendAccessibilityEvent|obtain|setEventType|<init>)$/;

/** An accessibility service that only listens for the event is left alone. */
function sendsOrFills(constant: Node, { symbols }: CodeContext): boolean {
  if (/^(?:on|dispatch)PopulateAccessibilityEvent$/.test(enclosing(constant, "function")?.name.text ?? "")) return true;
  const { parent } = wrapped(constant);
  const user = parent?.kind === "argument" ? parent.parent : parent?.kind === "assignment" ? parent : undefined;
  const method = user && symbols.callOf(user)?.method;
  return method !== undefined && MAKES_EVENT.test(`${method.ownerName}#${method.name}`);
}

export const customViewAccessibility = defineDetector({
  issues: [GetContentDescriptionOverride, AccessibilityWindowStateChangedEvent],
  code: {
    mentions: ["getContentDescription", "TYPE_WINDOW_STATE_CHANGED"],
    subclasses: {
      "android.view.View"({ members }, _, context) {
        for (const member of members) {
          if (member.kind !== "function" || member.name.text !== "getContentDescription") continue;
          if (member.parameters.length > 0 || member.receiver) continue;
          const message = "Screen readers may miss what `getContentDescription` returns; call `setContentDescription`";
          context.report(GetContentDescriptionOverride, member, message);
        }
      },
    },
    references: {
      "android.view.accessibility.AccessibilityEvent#TYPE_WINDOW_STATE_CHANGED"(node, _, context) {
        if (node.kind !== "reference" || !sendsOrFills(node, context)) return;
        const message = "Leave `TYPE_WINDOW_STATE_CHANGED` to the system; give the window or the pane a title";
        context.report(AccessibilityWindowStateChangedEvent, node, message);
      },
    },
  },
});
