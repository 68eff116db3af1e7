package org.anymark.plugins.internal.common;

import org.anymark.site.event.BeforeRenderPage;
import org.anymark.site.support.Lazy;
import org.anymark.site.support.Resources;

/**
 * Styles a {@code <details class="header-menu">} that holds a {@code summary} and a list of links, in any theme. A label
 * in a {@code span} of the summary is shortened on a narrow screen.
 */
public final class HeaderMenu {
    private final Lazy<String> styleSheet = new Lazy<>(() -> Resources.text(HeaderMenu.class, "header-menu.css"));
    private final Lazy<String> script = new Lazy<>(() -> Resources.text(HeaderMenu.class, "header-menu.js"));

    /** Has the page load the menus' files. It does so once, however many plugins ask. */
    public void addTo(BeforeRenderPage event) {
        event.addStyleSheet("anymark/header-menu.css", styleSheet.get());
        event.addScript("anymark/header-menu.js", script.get());
    }
}
