package org.anymark.core.internal.pipeline.render;

import java.util.Optional;
import java.util.regex.Pattern;
import org.anymark.core.internal.base.problem.Problems;
import org.anymark.core.internal.pipeline.configure.Setting;
import org.anymark.site.internal.shared.IconPainter;
import org.anymark.site.model.Location;

/** Draws the icons around a page's content, if a plugin can. */
final class FrameIcons {
    /** A name with one of these beginnings is surely meant as an icon. */
    private static final Pattern SHIPPED_SET = Pattern.compile(":?(material|fontawesome|simple|octicons)[/-][\\w/:-]+");

    private final Optional<IconPainter> painter;
    private final Problems problems;

    FrameIcons(Optional<IconPainter> painter, Problems problems) {
        this.painter = painter;
        this.problems = problems;
    }

    static boolean isOfShippedSet(Setting name) {
        return SHIPPED_SET.matcher(name.text()).matches();
    }

    /** The icon's HTML. An unknown name gets a warning, and gives an empty string. */
    String draw(Setting name) {
        return draw(name, problems);
    }

    /** The same for a value that may have another meaning, such as the path of an image. */
    String drawIfMeant(Setting name) {
        return draw(name, isOfShippedSet(name) ? problems : new Problems());
    }

    /** Fills in the icons that markup names. */
    String drawWithin(String html, Location place) {
        return painter.map(icons -> icons.drawWithin(html, place)).orElse(html);
    }

    private String draw(Setting name, Problems warnings) {
        if (painter.isEmpty() || name.text().isBlank()) {
            return "";
        }
        return painter.get().draw(name.text().strip(), name.place(), warnings);
    }
}
