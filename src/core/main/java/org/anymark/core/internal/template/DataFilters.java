package org.anymark.core.internal.template;

import io.pebbletemplates.pebble.extension.Filter;
import io.pebbletemplates.pebble.extension.core.CoreExtension;
import io.pebbletemplates.pebble.template.EvaluationContext;
import io.pebbletemplates.pebble.template.PebbleTemplate;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IllegalFormatConversionException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.anymark.site.internal.shared.Numeral;
import org.jspecify.annotations.Nullable;

/** Pebble's filters, fitted to a model whose dates are text and whose decimals are {@link Numeral}s. */
final class DataFilters {
    /** The width or the precision of a field, as in {@code %999999999s}. */
    private static final Pattern SIZE_IN_FORMAT = Pattern.compile("%[^%a-zA-Z]{0,20}?(\\d{8,18})");

    private DataFilters() {}

    static Map<String, Filter> all() {
        Map<String, Filter> filters = new HashMap<>(new CoreExtension().getFilters());
        // Pebble knows this one by its class, and it passes any value on as it is.
        filters.remove("default");
        filters.replaceAll((name, filter) -> new Fitted(name, filter));
        return filters;
    }

    /** Numbers are sorted by their size. Among texts, a decimal is sorted as text. */
    private static List<?> sorted(List<?> items, boolean isDescending) {
        Comparator<Object> order = Comparator.comparing(Object::toString);
        if (items.stream().allMatch(Operators::isNumber)) {
            order = Comparator.comparing(item -> new BigDecimal(String.valueOf(TemplateValues.asNumber(item))));
        }
        return items.stream().sorted(isDescending ? order.reversed() : order).toList();
    }

    private static void checkSizeOfJoined(Collection<?> items, @Nullable Object separator) {
        long length = (long) items.size() * Objects.toString(separator, "").length();
        for (Object item : items) {
            length += String.valueOf(item).length();
            TemplateValues.checkSize(length, 0);
        }
    }

    /** Replaces one pair after the other, as Pebble does, and stops before the text grows too large. */
    private static String replaced(String text, Map<?, ?> pairs) {
        String result = text;
        for (Map.Entry<?, ?> pair : pairs.entrySet()) {
            String sought = pair.getKey().toString();
            String replacement = pair.getValue().toString();
            long count = result.length() + 1L;
            if (!sought.isEmpty()) {
                count = ((long) result.length() - result.replace(sought, "").length()) / sought.length();
            }
            TemplateValues.checkSize(result.length() + count * (replacement.length() - sought.length()), 0);
            result = result.replace(sought, replacement);
        }
        return result;
    }

    /** Reads the text here, because Pebble would read it in the machine's time zone. */
    private static Object date(Object input, Map<String, Object> arguments) {
        TemporalAccessor parsed = parseDate(input.toString(), arguments.get("existingFormat"));
        Optional<ZoneId> zone = Optional.ofNullable(arguments.get("timeZone")).map(name -> ZoneId.of(name.toString()));
        if (parsed instanceof ZonedDateTime moment) {
            return zone.map(moment::withZoneSameInstant).orElse(moment);
        }
        if (parsed instanceof LocalDate day) {
            return day.atStartOfDay(zone.orElse(ZoneOffset.UTC));
        }
        return LocalDateTime.from(parsed).atZone(zone.orElse(ZoneOffset.UTC));
    }

    private static TemporalAccessor parseDate(String text, @Nullable Object format) {
        String pattern = Objects.toString(format, "uuuu-MM-dd[['T'][ ]HH:mm[:ss][.SSS][XXX]]");
        try {
            return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH)
                    .parseBest(text, ZonedDateTime::from, LocalDateTime::from, LocalDate::from);
        } catch (DateTimeParseException e) {
            String example = Objects.toString(format, "2024-05-01");
            throw new IllegalArgumentException("'" + text + "' is not a date such as " + example, e);
        }
    }

    private record Fitted(String name, Filter filter) implements Filter {
        @Override
        public @Nullable List<String> getArgumentNames() {
            return filter.getArgumentNames();
        }

        @Override
        public @Nullable Object apply(
                @Nullable Object input,
                Map<String, Object> arguments,
                PebbleTemplate self,
                EvaluationContext context,
                int line) {
            UnaryOperator<@Nullable Object> pebbles = value -> filter.apply(value, arguments, self, context, line);
            if (input == null) {
                return pebbles.apply(null);
            }
            if (name.equals("format")) {
                return formatted(input, arguments, pebbles);
            }
            arguments.replaceAll((_, value) -> TemplateValues.asText(value));
            if (name.equals("join") && input instanceof Object[] parts) {
                checkSizeOfJoined(Arrays.asList(parts), arguments.get("separator"));
            }
            if (input instanceof List<?> list) {
                return applyToList(list, arguments, pebbles);
            }
            if (name.equals("replace") && arguments.get("replace_pairs") instanceof Map<?, ?> pairs) {
                return replaced(input.toString(), pairs);
            }
            return switch (name) {
                case "abs", "numberformat" -> pebbles.apply(TemplateValues.asNumber(input));
                case "date" -> pebbles.apply(date(input, arguments));
                default -> pebbles.apply(TemplateValues.asText(input));
            };
        }

        /** The end of a list is reached without the rest, since each of many pages may ask for the latest three. */
        private @Nullable Object applyToList(
                List<?> list, Map<String, Object> arguments, UnaryOperator<@Nullable Object> pebbles) {
            if (name.equals("join")) {
                checkSizeOfJoined(list, arguments.get("separator"));
            }
            return switch (name) {
                case "reverse" -> list.reversed();
                case "last" -> list.isEmpty() ? null : list.getLast();
                case "sort", "rsort" -> {
                    boolean hasDecimals = list.stream().anyMatch(Numeral.class::isInstance);
                    yield hasDecimals ? sorted(list, name.equals("rsort")) : pebbles.apply(new ArrayList<>(list));
                }
                default -> pebbles.apply(list);
            };
        }

        /** A decimal is its text for {@code %s}, and a number if the pattern asks for one. */
        private static @Nullable Object formatted(
                Object pattern, Map<String, Object> arguments, UnaryOperator<@Nullable Object> pebbles) {
            for (Matcher size = SIZE_IN_FORMAT.matcher(pattern.toString()); size.find(); ) {
                TemplateValues.checkSize(Long.parseLong(size.group(1)), 0);
            }
            try {
                return pebbles.apply(pattern);
            } catch (IllegalFormatConversionException _) {
                arguments.replaceAll((_, value) -> TemplateValues.asNumber(value));
                return pebbles.apply(pattern);
            }
        }
    }
}
