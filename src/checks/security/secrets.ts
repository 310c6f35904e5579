// The messages never repeat the secret: they end up in comments and logs.
import { defineDetector, defineIssue } from "../../api/index.js";

export const AuthLeak = defineIssue({
  id: "AuthLeak",
  brief: "Password in an address",
  category: "Security",
  priority: 6,
  severity: "warning",
  explanation: `
    Anyone who has the app can list the strings in it, so a user name and password written into an address are public.
    Change the password, and get credentials from the user or from your server at run time.
  `,
  example: {
    path: "src/Feed.kt",
    bad: `const val FEED = "https://reader:secret@example.com/feed"`,
    good: `const val FEED = "https://example.com/feed"`,
  },
});

const modelWith = (key: string): string =>
  `import com.google.ai.client.generativeai.GenerativeModel\n\nfun model(key: String) = GenerativeModel("gemini", ${key})`;

export const SecretInSource = defineIssue({
  id: "SecretInSource",
  brief: "API key in source code",
  category: "Security",
  priority: 9,
  severity: "warning",
  explanation: `
    An API key in source code is known to everyone who can read the repository, and stays in its history. They can use
    it at your expense. Revoke it, and supply the new one from outside version control, for instance with the Secrets
    Gradle plugin.
  `,
  example: { path: "src/Assistant.kt", bad: modelWith(`"AIzaExample"`), good: modelWith("key") },
});

const PASSWORD_IN_ADDRESS = /\w:\/\/[^\s/:@]{1,200}:([^\s/@]{1,200})@[\w[%]/;
/** `%s`, `%2$s`, `{password}`, `<password>`, `${password}`, `***`. */
const PLACEHOLDER = /^(?:%(?:\d+\$)?[-\d.]*[a-zA-Z]|\$?\{.*\}|<.*>|\[.*\]|\*+)$/;

export const passwordInAddress = defineDetector({
  issues: [AuthLeak],
  code: {
    mentions: ["://"],
    nodes: {
      literal(literal, context) {
        const password = typeof literal.value === "string" ? PASSWORD_IN_ADDRESS.exec(literal.value)?.[1] : undefined;
        if (password === undefined || PLACEHOLDER.test(password)) return;
        context.report(AuthLeak, literal, "This address seems to hold a password, which anyone with the app can read");
      },
    },
  },
});

export const secretInSource = defineDetector({
  issues: [SecretInSource],
  code: {
    constructors: {
      "com.google.ai.client.generativeai.GenerativeModel"({ arguments: values }, context) {
        for (const value of values) {
          const key = context.symbols.constantOf(value);
          const symbol = value && context.symbols.resolve(value);
          if (!value || typeof key !== "string" || !key.startsWith("AIza") || symbol?.origin === "generated") continue;
          context.report(SecretInSource, value, "This looks like an API key; keep it out of source code");
        }
      },
    },
  },
});
