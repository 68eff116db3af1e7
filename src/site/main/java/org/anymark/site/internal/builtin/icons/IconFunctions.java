package org.anymark.site.internal.builtin.icons;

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
        Location site = new Location(event.site().folder(), 1, 1);
        event.addFilter("drawIcons", html -> new Html(IconDrawing.draw(asHtml(html), library, site)));
    }

    /** Themes call the functions whether or not the plugin is on. */
    static void addBlanksTo(BuildStarted event) {
        event.addFunction("icon", call -> "");
        event.addFunction("hasIcon", call -> false);
        event.addFilter("drawIcons", html -> new Html(asHtml(html)));
    }

    private static Object draw(TemplateCall call, IconLibrary library) {
        String name = nameIn(call);
        if (name.isEmpty()) {
            return "";
        }
        Optional<Icon> icon = library.find(name);
        if (icon.isEmpty()) {
            call.report(call.location().warning(IconLibrary.UNKNOWN, library.describeUnknown(name)));
            return "";
        }
        String label = argument(call, 1);
        String attributes = label.isEmpty() ? " aria-hidden=\"true\"" : Icon.labelAttributes(label);
        // While a page is parsed, the element is all that is needed. It is filled with the page's other icons.
        String svg = call.page() instanceof Page ? icon.get().svg() : "";
        return new Html(
                "<span class=\"icon\" data-icon=\"" + Escaping.html(name) + "\"" + attributes + ">" + svg + "</span>");
    }

    /** Material's settings write {@code material/home}, and its pages {@code :material-home:}. */
    private static String nameIn(TemplateCall call) {
        String name = argument(call, 0).replace('/', '-');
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

    private static String asHtml(Object value) {
        return Objects.toString(value, "");
    }
}
