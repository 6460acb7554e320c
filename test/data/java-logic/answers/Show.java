import java.time.*;
import java.util.*;
import java.util.concurrent.Callable;
import java.util.stream.*;

/** Prints a result with its type, or the class of an exception. */
class Show {
    static String all(Stream<?> items, boolean unordered) {
        Stream<String> texts = items.map(Show::value);
        return (unordered ? texts.sorted() : texts).collect(Collectors.joining(", ", "[", "]"));
    }

    static String value(Object value) {
        if (value == null) return "null";
        boolean unordered = value.getClass().getName().matches(".*Immutable.*(Set|Map).*");
        if (value instanceof Map<?, ?> map) return all(map.entrySet().stream(), unordered);
        if (value instanceof Map.Entry<?, ?> entry) return value(entry.getKey()) + "=" + value(entry.getValue());
        if (value instanceof Collection<?> items) return all(items.stream(), unordered);
        if (value instanceof BaseStream<?, ?> stream) return all(StreamSupport.stream(stream.spliterator(), false), false);
        if (value.getClass().isArray()) {
            return all(IntStream.range(0, java.lang.reflect.Array.getLength(value)).mapToObj(at -> java.lang.reflect.Array.get(value, at)), false);
        }
        if (value instanceof Optional<?> optional) return "Optional " + value(optional.orElse(null));
        if (value instanceof OptionalInt optional) return value(optional.stream().boxed().findAny());
        if (value instanceof OptionalLong optional) return value(optional.stream().boxed().findAny());
        if (value instanceof OptionalDouble optional) return value(optional.stream().boxed().findAny());
        if (value instanceof OffsetDateTime time) return value(time.toInstant());
        if (value instanceof ZonedDateTime time) return value(time.toInstant());
        if (value instanceof Duration span) return "Duration " + java.math.BigInteger.valueOf(span.getSeconds()).multiply(java.math.BigInteger.TEN.pow(9)).add(java.math.BigInteger.valueOf(span.getNano()));
        if (value instanceof Period period) return "Period " + period.toTotalMonths() + " " + period.getDays();
        return (value instanceof Enum<?> constant ? constant.getDeclaringClass() : value.getClass()).getSimpleName() + " " + value;
    }

    static void print(Callable<Object> body) {
        String text;
        try {
            text = value(body.call());
        } catch (Throwable thrown) {
            text = "throws " + thrown.getClass().getSimpleName();
        }
        System.out.println(text.chars().mapToObj(unit -> String.format("\\u%04x", unit)).collect(Collectors.joining("", "\"", "\"")));
    }
}
