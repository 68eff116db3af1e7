package org.anymark.jvm.internal.api;

import java.util.List;
import java.util.Map;

/**
 * What one folder or jar documents.
 *
 * @param packageUrls by the package's name
 */
public record ApiDeclarations(Map<String, String> packageUrls, List<ApiType> types, List<TopLevel> functions) {
    /**
     * A Kotlin function or property outside any type.
     *
     * @param receiver the type that it extends, as its signature spells it, or empty
     */
    public record TopLevel(String packageName, String name, String url, String receiver) {
        String fullName() {
            return ApiType.qualify(packageName, name);
        }
    }
}
