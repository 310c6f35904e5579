import { test } from "node:test";
import { java, kotlin, lint, project } from "lintel/testing";
import { UnserializableField } from "../serializable-fields.js";

test("reports the fields of a Serializable class that are not", () => {
  const order = java(`
    import java.io.Serializable;
    import java.util.List;

    class Order implements Serializable {
        static class Customer {}
        enum State { OPEN }

        Customer [|customer|];
        List<Customer> [|earlier|];
        Customer[] [|others|];
        transient Customer cached;
        static Customer nobody;
        List<String> notes;
        State state;
        int count;
        com.unknown.Price price;
    }`);
  lint().files(order).issues(UnserializableField).run().expectMarked();
});

test("reports those of a Parcelable class, whose types another module declares", () => {
  const library = project(
    "library",
    kotlin(`
      package shop

      class Customer
      class Price : java.io.Serializable`),
  );
  const app = project(
    "app",
    kotlin(`
      import android.os.Parcelable
      import kotlinx.parcelize.IgnoredOnParcel
      import shop.Customer
      import shop.Price

      class Order(val [|customer|]: Customer, val price: Price, first: Customer) : Parcelable {
          @IgnoredOnParcel val cached: Customer = first
          val payer: Customer get() = customer
      }`),
  );
  lint().projects(app.dependsOn(library)).issues(UnserializableField).run().expectMarked();
});
