package org.anymark.plugins.internal.icons;

import java.util.Objects;
import java.util.Optional;
import org.anymark.site.event.BuildStarted;
import org.anymark.site.event.TemplateCall;
import org.anymark.site.model.Html;
import org.anymark.site.model.Location;
import org.anymark.site.model.Page;
import org.anymark.site.support.Escaping;

/** The template functions {@code icon(name, label)} and {@code hasIcon(name)}, and the filter {@code drawIcons}. */
final class IconFunctions {
    private IconFunctions() {}

    static void addTo(BuildStarted event, IconLibrary library) {
        event.addFunction("icon", call -> draw(call, library));
        event.addFunction("hasIcon", call -> library.find(nameIn(call)).isPresent());
        Location site = Location.startOf(event.site().folder());
        event.addFilter("drawIcons", html -> new Html(IconDrawing.draw(asHtml(html), library, site)));
    }

    private static Object draw(TemplateCall call, IconLibrary library) {
        String name = nameIn(call);
        if (name.isEmpty()) {
            return "";
        }
        // While a page is parsed, the element is all that is needed. It is filled with the page's other icons.
        boolean isFilled = call.page() instanceof Page;
        Optional<String> html =
                library.find(name).map(icon -> element(name, argument(call, 1), isFilled ? icon.svg() : ""));
        if (html.isEmpty()) {
            call.report(library.unknown(name, call.location()));
            return "";
        }
        return new Html(html.get());
    }

    /** @param label what a screen reader says; without one, the icon is only decoration */
    static String element(String name, String label, String svg) {
        String attributes = label.isEmpty() ? " aria-hidden=\"true\"" : Icon.labelAttributes(label);
        return "<span class=\"icon\" data-icon=\"" + Escaping.html(name) + "\"" + attributes + ">" + svg + "</span>";
    }

    private static String nameIn(TemplateCall call) {
        return usualName(argument(call, 0));
    }

    /** {@code material/cup} and {@code :material-cup:} are both {@code material-cup}. */
    static String usualName(String written) {
        String name = written.replace('/', '-');
        if (name.length() > 2 && name.startsWith(":") && name.endsWith(":")) {
            return name.substring(1, name.length() - 1);
        }
        return name;
    }

    private static String argument(TemplateCall call, int index) {
        if (index >= call.arguments().size()) {
            return "";
        }
        return call.arguments().get(index).toString().strip();
    }

    static String asHtml(Object value) {
        return Objects.toString(value, "");
    }
}
