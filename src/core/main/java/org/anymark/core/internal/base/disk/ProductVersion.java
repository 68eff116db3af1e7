package org.anymark.core.internal.base.disk;

import org.anymark.site.support.Resources;

/** The product's version, as the build wrote it down. */
public final class ProductVersion {
    private ProductVersion() {}

    public static String current() {
        return Resources.text(ProductVersion.class, "/org/anymark/version.txt").strip();
    }
}
