package org.anymark.site.event;

/** An event that fires once, before any page is parsed. */
public interface SetupEvent extends SiteEvent {
    /**
     * Declares that what a {@link PagePlugin} does while pages are parsed depends on this value, such as the list of
     * the pages' paths. When a later build of the preview declares an unequal one, all pages are parsed again.
     *
     * @param name tells the value from the plugin's others
     * @param value immutable, with an {@code equals} that compares its content
     */
    default void dependOnFact(String name, Object value) {}
}
