package org.anymark.plugins.internal.jinja;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.anymark.site.model.Location;
import org.anymark.site.support.Lazy;

/** A tag with all that it encloses, or a value in double braces. Its code is read when it first runs. */
final class Tag implements Node {
    /** The name of what stands in double braces. */
    static final String VALUE = "{{";

    final String name;
    final String code;
    final Location place;

    /** Of the file that the tag stands in. */
    final String path;

    final List<Node> body = new ArrayList<>();

    /** Each {@code elif} and {@code else}, with its own body. */
    final List<Tag> branches = new ArrayList<>();

    /** The end tag as it was typed, if there is one. */
    String end = "";

    /** Why the tag cannot run, if that shows from the tags around it. */
    Optional<CannotRun> problem = Optional.empty();

    final Lazy<Statements.Statement> statement = new Lazy<>(() -> Statements.read(this));

    Tag(String name, String code, Location place, String path) {
        this.name = name;
        this.code = code;
        this.place = place;
        this.path = path;
    }

    /** What follows the tag's name. */
    Tokens tokens() {
        Tokens tokens = new Tokens(code);
        tokens.skip(name);
        return tokens;
    }

    /** Whether the code inside the tag holds this word. */
    boolean encloses(String word) {
        return Stream.concat(body.stream(), branches.stream())
                .anyMatch(node -> node instanceof Tag inner && (inner.code.contains(word) || inner.encloses(word)));
    }
}
