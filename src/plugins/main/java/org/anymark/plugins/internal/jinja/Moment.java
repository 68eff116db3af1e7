package org.anymark.plugins.internal.jinja;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date of the site's data, which YAML may give with a time, and that with a zone. */
record Moment(LocalDateTime local, boolean hasTime, Optional<ZoneOffset> zone) {
    private static final Pattern TYPED = Pattern.compile(
            "(\\d{4}-\\d\\d-\\d\\d)(?:(?:[Tt]| +)(\\d\\d?):(\\d\\d):(\\d\\d)(?:\\.(\\d{0,6})\\d*+)?(?: *+(Z|[-+]\\d\\d?(?::\\d\\d)?))?)?");
    private static final Pattern DIRECTIVE = Pattern.compile("%-?.?");
    private static final Map<String, String> JAVA_PATTERNS = Map.ofEntries(
            Map.entry("%Y", "y"),
            Map.entry("%y", "yy"),
            Map.entry("%m", "MM"),
            Map.entry("%-m", "M"),
            Map.entry("%B", "MMMM"),
            Map.entry("%b", "MMM"),
            Map.entry("%d", "dd"),
            Map.entry("%-d", "d"),
            Map.entry("%A", "EEEE"),
            Map.entry("%a", "EEE"),
            Map.entry("%H", "HH"),
            Map.entry("%M", "mm"),
            Map.entry("%S", "ss"),
            Map.entry("%%", "%"));

    static final Library<Moment> METHODS = new Library<Moment>("method")
            .add("strftime", "format", (moment, arguments) -> moment.formatted(arguments.text("format")))
            .add("isoformat", "", (moment, _) -> moment.toString().replace(' ', 'T'));

    /** A moment if YAML takes the text for one, and else the text. */
    static Object orText(String text) {
        Matcher parts = TYPED.matcher(text);
        if (!parts.matches()) {
            return text;
        }
        try {
            LocalDate day = LocalDate.parse(parts.group(1));
            if (parts.group(2) == null) {
                return new Moment(day.atStartOfDay(), false, Optional.empty());
            }
            String fraction = requireNonNullElse(parts.group(5), "");
            LocalTime time = LocalTime.of(
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3)),
                    Integer.parseInt(parts.group(4)),
                    Integer.parseInt(fraction + "0".repeat(9 - fraction.length())));
            Optional<ZoneOffset> zone = Optional.ofNullable(parts.group(6))
                    .map(offset -> ZoneOffset.of(offset.replaceFirst("^([-+])(\\d:)", "$10$2")));
            return new Moment(day.atTime(time), true, zone);
        } catch (DateTimeException _) {
            return text;
        }
    }

    /** Python cannot compare a day with a time, or a time that has a zone with one that has none. */
    boolean isOfSameKindAs(Moment other) {
        return hasTime == other.hasTime && zone.isPresent() == other.zone.isPresent();
    }

    LocalDateTime inUtc() {
        return local.minusSeconds(zone.orElse(ZoneOffset.UTC).getTotalSeconds());
    }

    Object field(String name) {
        return switch (name) {
            case "year" -> (long) local.getYear();
            case "month" -> (long) local.getMonthValue();
            case "day" -> (long) local.getDayOfMonth();
            default -> throw CannotRun.unsupported("the field '" + name + "' of a date");
        };
    }

    private String formatted(String format) {
        return Formatting.fill(format, DIRECTIVE, directive -> {
            String pattern = JAVA_PATTERNS.get(directive.group());
            if (pattern == null) {
                throw CannotRun.unsupported("'" + directive.group() + "' in the format of a date");
            }
            return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(local);
        });
    }

    @Override
    public String toString() {
        if (!hasTime) {
            return local.toLocalDate().toString();
        }
        String time = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss.SSSSSS", Locale.ROOT)
                .format(local);
        String offset = zone.map(ZoneOffset::getId).orElse("").replace("Z", "+00:00");
        return time.replace(".000000", "") + offset;
    }
}
