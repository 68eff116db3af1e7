package org.anymark.core.internal.pipeline.configure;

import java.util.List;
import java.util.Locale;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.engine.text.Nearest;

/** Checks a colour setting, so that it can stand in a style sheet and a browser will not ignore it. */
final class Colours {
    private static final String NOTATION =
            "#(\\p{XDigit}{3,4}|\\p{XDigit}{6}|\\p{XDigit}{8})|(rgba?|hsla?|hwb|(ok)?l(ab|ch))\\([\\w.,%/ +-]+\\)";

    /** The named colours of CSS. */
    private static final String NAMES = """
            aliceblue antiquewhite aqua aquamarine azure beige bisque black blanchedalmond blue blueviolet brown
            burlywood cadetblue chartreuse chocolate coral cornflowerblue cornsilk crimson cyan darkblue darkcyan
            darkgoldenrod darkgray darkgreen darkgrey darkkhaki darkmagenta darkolivegreen darkorange darkorchid
            darkred darksalmon darkseagreen darkslateblue darkslategray darkslategrey darkturquoise darkviolet
            deeppink deepskyblue dimgray dimgrey dodgerblue firebrick floralwhite forestgreen fuchsia gainsboro
            ghostwhite gold goldenrod gray green greenyellow grey honeydew hotpink indianred indigo ivory khaki
            lavender lavenderblush lawngreen lemonchiffon lightblue lightcoral lightcyan lightgoldenrodyellow
            lightgray lightgreen lightgrey lightpink lightsalmon lightseagreen lightskyblue lightslategray
            lightslategrey lightsteelblue lightyellow lime limegreen linen magenta maroon mediumaquamarine mediumblue
            mediumorchid mediumpurple mediumseagreen mediumslateblue mediumspringgreen mediumturquoise mediumvioletred
            midnightblue mintcream mistyrose moccasin navajowhite navy oldlace olive olivedrab orange orangered orchid
            palegoldenrod palegreen paleturquoise palevioletred papayawhip peachpuff peru pink plum powderblue purple
            rebeccapurple red rosybrown royalblue saddlebrown salmon sandybrown seagreen seashell sienna silver
            skyblue slateblue slategray slategrey snow springgreen steelblue tan teal thistle tomato transparent
            turquoise violet wheat white whitesmoke yellow yellowgreen
            """;

    private Colours() {}

    /** Returns an empty string if the key is not set. */
    static String read(Table table, String key) {
        Value.Entry entry = table.entries().get(key);
        if (entry == null) {
            return "";
        }
        if (entry.value().isNothing()) {
            String cure = "'#' starts a comment, so write the colour in quotes, as \"#0b7285\"";
            throw entry.keyPlace().failure("wrong-value", "'" + key + "' has no value: " + cure);
        }
        String colour = entry.value().asText(key).strip();
        List<String> names = List.of(NAMES.split("\\s"));
        if (!colour.matches(NOTATION) && !names.contains(colour.toLowerCase(Locale.ROOT))) {
            String hint = new Nearest(names).to(colour).map(Nearest::didYouMean).orElse("");
            throw entry.value().wrong(key, "a CSS colour, such as \"#0b7285\" or teal" + hint);
        }
        return colour;
    }
}
