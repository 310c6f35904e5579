import { DuplicateStrings } from "../../../src/checks/strings/duplicate-strings.js";
import { StringEscaping } from "../../../src/checks/strings/string-escaping.js";
import { Typos } from "../../../src/checks/strings/typos.js";
import { cases, values } from "../../support/cases.js";
import { string, valuesIn } from "./support.js";

cases(Typos, {
  "corrects a word in its own case": { files: values(string("Sent.\\n<b>[|Recieved|]</b>")), fixed: "<b>Received</b>" },
  "uses the list of the folder's language": [
    valuesIn("es-rMX", string("Tu [|ubicacion|]")),
    valuesIn("fr", string("recieved")),
  ],
  "restores accents, in derived forms too": {
    files: [valuesIn("es", string("[|Cupulas|]")), valuesIn("es-rMX", string("[|rapidamente|]"))],
    fixed: "Cúpulas",
  },
  "spares a word that is right without the accent": valuesIn("es", string("Yo practico y publico")),
  "joins a word that was split": { files: valuesIn("pt", string("[|Vice prefeito|]")), fixed: "Vice-prefeito" },
  "reports OK in lower case": { files: values(string("[|Ok|]")), fixed: ">OK<" },
  "reports the wrong accent on an Italian -ché": { files: valuesIn("it", string("[|Perchè|]?")), says: `"Perché"` },
  "reports a repeated word": { files: values(string("Open [|the the|] door")), fixed: "Open the door" },
  "spares repeats that are grammar": [
    valuesIn("de", string("Apps, die die Kamera nutzen")),
    valuesIn("tr", string("tek tek")),
    values(string("Sign in in-app")),
  ],
  "spares names, addresses and references": values(
    string("is_recieved example.org/recieved recieved.txt") + string("@string/recieved", "alias"),
  ),
  "spares what is not translated": values(`<string name="key" translatable="false">recieved</string>`),
});

cases(StringEscaping, {
  "escapes a bare apostrophe": { files: values(string("It[|'|]s")), fixed: "It\\'s" },
  "reports one that is an entity": values(`<plurals name="a"><item quantity="other">It[|&apos;|]s</item></plurals>`),
  "reports one after an escaped backslash": values(string("a\\\\[|'|]")),
  "reports a short Unicode escape": values(string("[|\\u20|] each")),
  "spares escapes and quoted text": values(string(`It\\'s \\u20AC "it's <b>Al's</b>" \\\\users`)),
});

cases(DuplicateStrings, {
  "reports the first of a folder's twins, whatever their case": {
    files: [values(`<[|string|] name="a">Save</string>`, "res/values/a.xml"), values(string("SAVE", "b"))],
    says: "`a` and `b` have the same text",
  },
  "spares other languages and references": [
    values(string("OK", "a") + string("@string/a", "b") + string("@string/a", "c")),
    valuesIn("de", string("OK", "b")),
  ],
});
