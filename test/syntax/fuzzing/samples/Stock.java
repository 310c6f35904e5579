// The source of Stock.class: `javac -g -parameters --release 17 Stock.java`.
import java.io.IOException;
import java.util.*;

@Deprecated(since = "2")
public class Stock<T extends Comparable<T>> extends ArrayList<T> {
    static final long LIMIT = 9_000_000_000L;
    static final String NAME = "café";
    Map.Entry<String, ? super T>[] shelves;

    double count(@Deprecated int shelf, String label) throws IOException {
        switch (shelf) { case 1: case 2: case 3: shelf += 1000; }
        switch (shelf) { case 10: return 1.5; case 5000: return new int[2][3].length; }
        try { forEach(item -> label.concat(NAME + item)); } catch (RuntimeException e) { throw new IOException(e); }
        return shelves instanceof Object[] ? LIMIT : 0.5f;
    }
}
