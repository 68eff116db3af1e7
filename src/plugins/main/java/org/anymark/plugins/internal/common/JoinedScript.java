package org.anymark.plugins.internal.common;

import java.util.List;
import org.anymark.site.internal.shared.CompactScript;
import org.anymark.site.support.Resources;

/** Makes one script for the browser out of small parts among the resources. */
public final class JoinedScript {
    private JoinedScript() {}

    /**
     * The parts share one function's scope, so that their names are no globals.
     *
     * @param owner a class in the package that has the parts
     */
    public static String of(Class<?> owner, List<String> parts) {
        StringBuilder script = new StringBuilder("(() => {\n\"use strict\";\n");
        for (String part : parts) {
            script.append(CompactScript.of(Resources.text(owner, part)));
        }
        return script.append("})();\n").toString();
    }
}
