package org.anymark.site.internal.shared;

/** Who reads a {@link DataMap} or a {@link DataList}, and so what its values turn into. */
public enum DataView {
    /** Maps, lists, booleans, whole numbers as {@code Long}, and all else as the text that was typed. */
    PLUGIN,
    /** The same, with a {@link Numeral} for each number that is no {@code Long}. */
    TEMPLATE;

    /** Turns a value into what this reader sees. A value that is not from a site's files stays as it is. */
    public Object of(Object value) {
        return switch (value) {
            case DataMap map -> map.readBy(this);
            case DataList list -> list.readBy(this);
            case Unquoted _ when this == TEMPLATE -> Numeral.orText(value.toString());
            case Unquoted _ -> value.toString();
            case Numeral numeral when this == PLUGIN -> numeral.text();
            default -> value;
        };
    }
}
