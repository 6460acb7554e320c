import cn.hutool.core.collection.CollUtil;
import cn.hutool.core.map.MapUtil;
import cn.hutool.core.text.CharSequenceUtil;
import cn.hutool.core.util.*;
import java.math.*;
import java.text.Normalizer;
import java.time.*;
import java.time.format.DateTimeParseException;
import java.time.temporal.*;
import java.util.*;
import java.util.Map.Entry;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;
import org.apache.commons.collections4.CollectionUtils;
import org.apache.commons.collections4.MapUtils;
import org.apache.commons.lang3.*;
import org.apache.commons.lang3.math.NumberUtils;

/** What the recorded method bodies can use. They run as if they stood in this class. */
class Support {
    static final int LIMIT = 1 << 4, TWICE = LIMIT * 2;
    static final String NAME = "n" + LIMIT;
    static final List<String> WORDS = List.of("a", "b");
    static final Set<String> CODES = new HashSet<>(Arrays.asList("zeta", "alpha", "mid"));
    static final Predicate<String> SHORT = text -> text.length() < TWICE;
    static final Map<Integer, Size> BY_CODE = new HashMap<>();
    static final long[][] GRID = {{1, 2}, {3}};

    static {
        for (Size size : Size.values()) BY_CODE.put(size.code, size);
    }

    interface Coded {
        int code();

        default String label() {
            return "#" + code();
        }
    }

    enum Size implements Coded {
        SMALL(1, "s", "xs"),
        LARGE(2) {
            @Override
            int twice() {
                return 40;
            }
        };

        final int code;
        final List<String> aliases;

        Size(int code, String... aliases) {
            this.code = code * 10;
            this.aliases = Arrays.asList(aliases);
        }

        public int code() {
            return code;
        }

        int twice() {
            return code * 2;
        }

        @Override
        public String toString() {
            return name().toLowerCase();
        }
    }

    record Point(int x, long y) implements Coded {
        Point {
            if (x < 0) throw new Refusal();
            y = Math.abs(y);
        }

        public int code() {
            return x;
        }
    }

    static class Refusal extends IllegalStateException {}

    static class Counter {
        int count = 1;

        Counter(int start) {
            count += start;
        }

        int next() {
            return count++;
        }
    }

    static class Skipper extends Counter {
        Skipper() {
            super(5);
        }

        @Override
        int next() {
            return super.next() * 2;
        }
    }

    static String kind(long value) {
        return "long";
    }

    static String kind(Integer value) {
        return "Integer";
    }

    static String kind(Object value) {
        return "Object";
    }

    static String kind(CharSequence value) {
        return "CharSequence";
    }

    static String kind(String first, Object... rest) {
        return "rest" + rest.length;
    }

    static int factorial(int n) {
        return n < 2 ? 1 : n * factorial(n - 1);
    }

    static <T extends Comparable<T>> T larger(T a, T b) {
        return a.compareTo(b) > 0 ? a : b;
    }

    static Map<String, Integer> lengths(List<String> texts) {
        Map<String, Integer> lengths = new HashMap<>();
        for (String text : texts) lengths.put(text, text == null ? null : text.length());
        return lengths;
    }
}
