package shop.basket;

import static java.lang.Math.max;
import java.util.*;

/** Holds items. */
@SuppressWarnings({"unused", "rawtypes"})
public final class Basket<T extends Item & Named> extends Base implements Bag {
    private static final long LIMIT = 0xFF_FFL, sizes[] = {1, 'a'};
    static { load("shop\u0041\n"); }

    record Line(String name, int... counts) { Line { assert name != null : "name"; } }
    enum Size { SMALL(1) { @Override int grams() { return 1; } }, LARGE(2) }
    @interface Tag { int value() default -1; }

    Basket() { this(new int[2][], Basket.class); }

    <R> R add(List<? super T> items, Object gift) throws Missing {
        outer: for (int index = 0; index < 3; index++) {
            for (var item : items) if (gift instanceof Line(var name, var counts) && !name.isEmpty()) continue outer;
        }
        switch (total) { case 1: case 2: total >>= 1; break; default: total--; }
        var label = switch (gift) { case String text when text.isEmpty() -> """
            none"""; default -> { yield null; } };
        try (var in = open()) { items.forEach(item -> save((T) item, Basket::new)); } // saves
        catch (IOException | Error e) { throw new Missing(e) { }; }
        finally { synchronized (this) { do total++; while (total < 1.5e3f); } }
        return total > 0 ? Basket.super.<R>first()[0] : null;
    }
}
