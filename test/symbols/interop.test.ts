import { test } from "vitest";
import { java, kotlin } from "./support.js";

test("Kotlin's properties on Java classes are calls of accessors", () => {
  kotlin(
    `fun f(view: android.widget.TextView, bean: Bean) {
      view.alpha = 0f/*overload android.view.View#setAlpha(float)*/
      view.text = "a"/*overload android.widget.TextView#setText(CharSequence)*/
      view.isEnabled/*calls android.view.View#isEnabled*/
      view.alpha += 1f/*calls android.view.View#setAlpha*/
      view.apply { tooltipText/*level 26*/ }
      bean.url/*calls p.Bean#getURL*/
      bean.title/*calls p.Bean#getTitle*/
      bean.size/*is p.Bean#size*/
    }`,
    {
      "Bean.java": `package p; public class Bean { private String title; public int size;
        public String getTitle() { return title; } public int getSize() { return size; } public String getURL() { return ""; } }`,
    },
  );
});

test("Java sees Kotlin's properties, companions, objects and files", () => {
  java(
    `class Test { void f(User user) {
      user.getName().length()/*type int*/;
      user.setActive(true)/*calls p.User#setActive*/;
      user.isActive()/*type boolean*/;
      User.Companion.guest()/*calls p.User#guest*/;
      User.guest()/*type p.User*/;
      Users.INSTANCE.getAll().get(0)/*type p.User*/;
      Tools.greet(user, "hi")/*arguments "hi"*/;
      user.years()/*type int*/;
      user.setName(user)/*overload p.User#setName(User)*/;
      user.setLevel(1)/*overload p.User#setLevel(int)*/;
      int limit = Tools.LIMIT/*value 4*/;
    } }`,
    {
      "User.kt": `@file:JvmName("Tools")
        package p
        const val LIMIT = 4
        class User(val name: String) { var isActive = false; var level = 0; fun setLevel(text: String) {}; fun setName(other: User) {}; @get:JvmName("years") val age = 1; companion object { @JvmStatic fun guest() = User("") } }
        object Users { val all = listOf(User("")) }
        fun User.greet(word: String) {}`,
    },
  );
});

test("Java imports an extension as a static method", () => {
  java(`import static p.TextKt.shout;\nclass Test { String a = shout("a")/*calls p#shout*/; }`, {
    "Text.kt": "package p\nfun String.shout() = uppercase()",
  });
});

test("`super` leads to the supertype that declares the method", () => {
  kotlin(`interface Greeter { fun greet() {} }
    class A : android.app.Activity(), Greeter {
      override fun finish() { super.finish()/*calls android.app.Activity#finish*/ }
      override fun greet() { super.greet()/*calls p.Greeter#greet*/ }
    }`);
});
