import {
  AddJavascriptInterface,
  JavascriptInterface,
  SetJavaScriptEnabled,
  WebViewClientOnReceivedSslError,
} from "../../../src/checks/security/web-views.js";
import { cases } from "../../support/cases.js";
import { jv, kt, manifest } from "./support.js";

cases(SetJavaScriptEnabled, {
  "reports a setter": jv(`class A { void f(WebView v) { [|v.getSettings().setJavaScriptEnabled(true)|]; } }`),
  "reports a property in apply": kt(`fun f(v: WebView) { v.settings.apply { [|javaScriptEnabled = true|] } }`),
  "accepts an unknown value and a namesake": kt(`
    class Options { var javaScriptEnabled = false }
    fun f(v: WebView, on: Boolean) { v.settings.javaScriptEnabled = on; Options().javaScriptEnabled = true }
  `),
});

cases(AddJavascriptInterface, {
  "reports only what runs below level 17": [
    manifest({ min: 15 }),
    kt(`fun f(v: WebView, o: Any) {
      v.[|addJavascriptInterface|](o, "a")
      if (Build.VERSION.SDK_INT >= 17) v.addJavascriptInterface(o, "a")
    }`),
  ],
});

cases(JavascriptInterface, {
  "follows a variable to its latest value": [
    manifest(),
    jv(`class A {
      static class Bare { public void go() {} }
      static class Marked { @JavascriptInterface public void go() {} }
      static class Heir extends Marked {}
      void f(WebView v) {
        Object o = new Bare();
        v.[|addJavascriptInterface|](o, "a");
        o = new Heir();
        v.addJavascriptInterface(o, "a");
      }
    }`),
  ],
  "judges anonymous objects, but not interfaces or unknown parents": [
    manifest(),
    kt(`interface Bridge
    class Odd : com.other.Base()
    fun f(v: WebView, b: Bridge, any: Any) {
      v.[|addJavascriptInterface|](object { fun go() {} }, "a")
      v.addJavascriptInterface(object { @JavascriptInterface fun go() {} }, "a")
      v.addJavascriptInterface(b, "a")
      v.addJavascriptInterface(any, "a")
      v.addJavascriptInterface(Odd(), "a")
    }`),
  ],
});

cases(WebViewClientOnReceivedSslError, {
  "reports proceed in the callback alone": kt(`class C : WebViewClient() {
    override fun onReceivedSslError(v: WebView, h: SslErrorHandler?, e: android.net.http.SslError) { v.post { [|h?.proceed()|] } }
    fun onUserAgreed(h: SslErrorHandler) = h.proceed()
  }`),
});
