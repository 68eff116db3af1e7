package org.anymark.site.event;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What a plugin says of itself. A plugin without it is named after its class, and is on unless the settings turn it off.
 *
 * <pre>{@code
 * @PluginInfo(name = "glossary", onByDefault = false, settingsKeys = "glossary", after = "variables")
 * public class Terms implements PagePlugin { ... }
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PluginInfo {
    /** Its name under {@code plugins}, and the code of its warnings. */
    String name();

    /** Whether it runs where the settings do not mention it. */
    boolean onByDefault() default true;

    /**
     * Keys at the top level of {@code site.yml} that are this plugin's. Setting one turns the plugin on, and if there is
     * only one, {@code false} turns it off. The plugin finds them in its {@linkplain BuildStarted#options() options}.
     */
    String[] settingsKeys() default {};

    /** The names of plugins that run before this one, where they are on. */
    String[] after() default {};
}
