import { test } from "vitest";
import { java, kotlin } from "./support.js";

const layout = (root, ...views) =>
  `<${root} xmlns:android="http://schemas.android.com/apk/res/android">${views.join("")}</${root}>`;
const view = (tag, id, more = "") => `<${tag} android:id="@+id/${id}" ${more}/>`;

test("resources are seen through aliases and imports", () => {
  kotlin(`import com.lib.R as LibR
    import com.lib.R.drawable
    import com.lib.R.color.accent as tint
    typealias Texts = com.lib.R.string
    class Other { val title = 1 }
    fun f(string: Other) = listOf(
      R.string.title/*resource p:string/title*/, R.string.title/*type int*/, LibR.id.list/*resource com.lib:id/list*/,
      drawable.icon/*resource com.lib:drawable/icon*/, tint/*resource com.lib:color/accent*/, Texts.ok/*resource com.lib:string/ok*/,
      android.R.string.ok/*resource android:string/ok*/, com.lib.R.style.Theme_App/*resource com.lib:style/Theme_App*/,
      android.R.attr.colorError/*level 26*/, string.title/*resource ?*/, BuildConfig.DEBUG/*type boolean*/, BuildConfig.DEBUG/*value ?*/)`);
  java(`import static p.R.string.*;
    import static p.R.id.list;
    class Test { int own; int[] all = { title/*resource p:string/title*/, list/*resource p:id/list*/, own/*resource ?*/ }; }`);
});

test("the fields of a binding have the types of their views", () => {
  kotlin(
    `import p.databinding.*
    fun f(inflater: android.view.LayoutInflater, bound: BoundRowBinding) {
      val binding = MainScreenBinding.inflate(inflater)
      binding.titleText/*type android.widget.TextView*/
      binding.root/*type android.widget.LinearLayout*/
      binding.header.logo/*type android.widget.ImageView*/
      binding.bar.search/*type android.widget.EditText*/
      binding.chart/*type com.maker.Chart*/
      binding.text1/*type android.widget.TextView*/
      binding.action/*type ?*/
      bound.name.text = ""/*calls android.widget.TextView#setText*/
    }`,
    {
      "res/layout/main_screen.xml": layout(
        "LinearLayout",
        view("TextView", "title_text"),
        `<TextView android:id="@android:id/text1" />`,
        view("include", "header", 'layout="@layout/header"'),
        view("com.maker.Chart", "chart"),
        view("Button", "action"),
        view("include", "bar", 'layout="@layout/shared_bar"'),
      ),
      "res/layout-land/main_screen.xml": layout("LinearLayout", view("ImageView", "action")),
      "project.properties": "android.library.reference.1=../lib",
      "/lib/project.properties": "android.library=true",
      "/lib/AndroidManifest.xml": '<manifest package="lib"/>',
      "/lib/res/layout/shared_bar.xml": layout("FrameLayout", view("EditText", "search")),
      "res/layout/header.xml": layout("FrameLayout", view("ImageView", "logo")),
      "res/layout/bound_row.xml": layout("layout", "<data/>", view("TextView", "name")),
    },
  );
});
