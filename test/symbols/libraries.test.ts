import { test } from "vitest";
import { java, kotlin } from "./support.js";

test("a chain of RxJava keeps its type from the factory on", () => {
  for (const core of ["io.reactivex", "io.reactivex.rxjava3.core"]) {
    java(`import ${core}.*;
      class Test { void f(Scheduler io) {
        Observable.fromCallable(() -> "a").subscribeOn(io).subscribe(text -> {})/*calls ${core}.Observable#subscribe*/;
        Completable.fromAction(() -> {}).subscribe(() -> {})/*calls ${core}.Completable#subscribe*/;
      } }`);
  }
});

test("what Koin injects and what an encrypted store is have their types", () => {
  kotlin(`import androidx.security.crypto.EncryptedSharedPreferences
    import org.koin.android.ext.android.inject
    class Main : android.app.Activity() {
      val kept by inject<android.content.SharedPreferences>()
      fun f(key: Any) {
        kept.edit()/*calls android.content.SharedPreferences#edit*/
        EncryptedSharedPreferences.create(this, "a", key, key, key)/*type android.content.SharedPreferences*/
      }
    }`);
});
