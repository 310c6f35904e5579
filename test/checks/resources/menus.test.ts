import { AlwaysShowAction } from "../../../src/checks/resources/always-show-action.js";
import { AppCompatResource, MenuTitle } from "../../../src/checks/resources/menu-items.js";
import { app, cases, java, kotlin, xml } from "../../support/cases.js";

const menu = (items: string) => xml("res/menu/main.xml", `<menu>${items}</menu>`);
const shown = (mode: string) => `<item app:showAsAction="${mode}" />`;

cases(MenuTitle, {
  "reports an item that shows without a title": menu(
    `<[|item|] /><item android:title="Go" /><item android:visible="false" />`,
  ),
});

cases(AppCompatResource, {
  "asks for app: with AppCompat": {
    files: [
      app({ libraries: ["com.google.android.material:material:1.12.0"] }),
      menu(`<item [|android:showAsAction="never"|] /><item android:showAsAction="never" app:showAsAction="never" />`),
    ],
    says: "`app:showAsAction`",
  },
  "asks for android: without it": [app(), menu(`<item [|app:actionViewClass="a.B"|] />`)],
  "says nothing when a library might bring it": [app({ libraries: ["com.shop:widgets:1.0"] }), menu(shown("never"))],
});

cases(AlwaysShowAction, {
  "reports the first of three": menu(
    `<item [|app:showAsAction="always"|] />${["always", "always", "ifRoom"].map(shown).join("")}`,
  ),
  "reports always without any ifRoom": {
    files: menu(`<item [|app:showAsAction="always|withText"|] />${shown("never")}`),
    fixed: "ifRoom|withText",
  },
  "spares a lone action": menu(shown("always")),
  "reports the constant": kotlin(`
    import android.view.MenuItem
    fun pin(item: MenuItem) = item.setShowAsAction(MenuItem.[|SHOW_AS_ACTION_ALWAYS|])`),
  "spares it in a module that also makes room": [
    java(`class A { int mode = android.view.MenuItem.SHOW_AS_ACTION_ALWAYS; }`),
    java(`class B { int mode = android.view.MenuItem.SHOW_AS_ACTION_IF_ROOM; }`),
  ],
  "spares another constant of that name": kotlin(
    `const val SHOW_AS_ACTION_ALWAYS = 2\nval mode = SHOW_AS_ACTION_ALWAYS`,
  ),
});
