import { test } from "vitest";
import { java, kotlin } from "./support.js";

test("an imported class with no declaration still gives owners and names", () => {
  kotlin(`import com.maker.Client
    import com.maker.connect
    fun f(client: Client) {
      Client()/*type com.maker.Client*/
      client.send(1)/*calls com.maker.Client#send*/
      client.send(1)/*type ?*/
      Client.Builder()/*type com.maker.Client.Builder*/
      Client.create()/*calls com.maker.Client#create*/
      client.apply { close()/*calls com.maker.Client#close*/ }
      connect()/*calls com.maker#connect*/
      client.send(1).let { it.close()/*calls ?*/ }
    }`);
  java(`import com.maker.Client;
    class Test { void f() { new Client().send(1)/*calls com.maker.Client#send*/; int a = Client.PORT/*is com.maker.Client#PORT*/; } }`);
});

test("what an unknown supertype may declare is not looked for further out", () => {
  kotlin(`import com.maker.Widget
    fun show() {}
    fun Any.hide() {}
    fun Mine.mark() {}
    class Outer : android.app.Activity() {
      val label = ""
      inner class Inner : Widget() {
        fun own() {}
        fun f() {
          finish()/*calls ?*/; show()/*calls ?*/; hide()/*calls ?*/; label/*is ?*/
          own()/*calls p.Outer.Inner#own*/
          listOf(1)/*type List<int>*/
          this@Outer.finish()/*calls android.app.Activity#finish*/
          Outer()/*calls p.Outer#<init>*/
        }
      }
    }
    class Mine : Widget()
    fun g(mine: Mine) { mine.hide()/*calls ?*/; mine.mark()/*calls p#mark*/; mine.let { it/*type p.Mine*/ } }`);
  java(`class Test extends android.app.Activity {
    class Inner extends com.maker.Widget { void f() { finish()/*calls ?*/; } }
  }`);
});

test("an inner class of unknown ancestry still sees what the class around it keeps for itself", () => {
  kotlin(`class Outer {
    private val label = ""
    val listener = object : com.maker.Listener { override fun done() { label/*is p.Outer#label*/ } }
  }`);
  java(`class Test {
    String label;
    private void show() {}
    Object listener = new com.maker.Listener() { void done() { String a = label/*is p.Test#label*/; show()/*calls p.Test#show*/; } };
  }`);
});

test("an unknown receiver takes no extension, and hides what is around its block", () => {
  kotlin(`import com.maker.*
    fun android.view.View.show() {}
    class A : android.app.Activity() { fun f() {
      mystery().show()/*calls ?*/
      mystery().apply { finish()/*calls ?*/ }
    } }`);
});

test("a setter that a stub leaves out is not taken from the class around", () => {
  kotlin(`class A : android.app.Activity() {
    fun f() = okhttp3.Request.Builder().apply { setTitle("a")/*calls ?*/; finish()/*calls android.app.Activity#finish*/ }
  }`);
});

test("the block of an unknown function sees what is around it, but is not taken to set it", () => {
  kotlin(`import com.maker.dialog
    class A : android.app.Activity() { fun f() = dialog {
      finish()/*calls android.app.Activity#finish*/
      title = "a"/*calls ?*/
      this/*type ?*/
    } }`);
});
