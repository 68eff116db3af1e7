package org.anymark.importers.internal.mkdocs;

import org.anymark.importers.internal.common.ProjectImport;
import org.anymark.site.importer.ConfigValue;

/** Translates the three places where a project can name its property at Google Analytics. */
final class GoogleAnalytics {
    private GoogleAnalytics() {}

    static void translate(ConfigValue config, ProjectImport imported) {
        ConfigValue material = config.get("extra").get("analytics");
        if (material.get("provider").text("").equals("google")) {
            turnOn(material.get("property"), imported);
            if (material.get("feedback").isSet()) {
                material.get("feedback").unsupported("'extra.analytics.feedback'", "pages ask for no feedback");
            }
        } else if (material.isTable()) {
            material.unsupported(
                    "this provider of analytics", "visits are not counted; the plugin 'head' can load its script");
        }

        ConfigValue ofOlderThemes = config.get("theme").get("analytics");
        turnOn(ofOlderThemes.get("gtag"), imported);
        ofOlderThemes.ignore("anonymize_ip");

        ConfigValue oldest = config.get("google_analytics");
        oldest.items().stream().findFirst().ifPresent(property -> turnOn(property, imported));
        oldest.ignoreAll();
    }

    private static void turnOn(ConfigValue property, ProjectImport imported) {
        String id = property.text("").strip();
        if (!id.isEmpty()) {
            imported.plugin("analytics", property.location()).set("google", id, property.location());
        }
    }
}
