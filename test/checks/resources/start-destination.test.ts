import { InvalidNavigation } from "../../../src/checks/resources/start-destination.js";
import { cases, xml } from "../../support/cases.js";

const graph = (text: string, name = "main") => xml(`res/navigation/${name}.xml`, text);
const INBOX = `<fragment android:id="@+id/inbox" />`;

cases(InvalidNavigation, {
  "reports a graph without a start": graph(`<[|navigation|]>${INBOX}</navigation>`),
  "reports a start in a nested graph": graph(`<navigation app:startDestination="[|@id/inbox|]">
    <navigation android:id="@+id/mail" app:startDestination="@id/inbox">${INBOX}</navigation></navigation>`),
  "follows an include": [
    graph(`<navigation app:startDestination="@id/mail"><include app:graph="@navigation/other" /></navigation>`),
    graph(`<navigation android:id="@+id/mail" app:startDestination="@id/inbox">${INBOX}</navigation>`, "other"),
  ],
  "trusts a library's graph": graph(
    `<navigation app:startDestination="@id/mail"><include app:graph="@navigation/unknown" /></navigation>`,
  ),
});
