package org.anymark.jvm.internal.examples;

import java.util.List;
import java.util.Optional;
import org.anymark.jvm.internal.api.ApiType;

/**
 * A name in an example that means a type on the class path, or a member of one.
 *
 * @param part the index of the example in its program
 * @param offset that of the name in the example's code
 * @param type the full name of the type, or of the one whose page has the member
 */
record NameUse(int part, int offset, String name, String packageName, String type, Optional<Member> member) {
    /** @param parameters their types as declared, or nothing for a field */
    record Member(Optional<List<String>> parameters) {}

    /** This holds for a constructor too. */
    boolean namesType() {
        return name.equals(ApiType.simpleName(type));
    }
}
