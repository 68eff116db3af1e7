package org.anymark.jvm.internal.reference;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.anymark.site.internal.shared.HtmlAnchors;
import org.anymark.site.model.GeneratedPage;
import org.anymark.site.model.Header;
import org.anymark.site.support.Tags;

/**
 * One page of the reference: a heading with a comment, lists of declarations, and for a type its members in full.
 *
 * @param subject absent for an index
 * @param comment the subject's, or the overview
 */
record ReferencePage(String url, String title, Optional<Declaration> subject, Comment comment, List<Group> groups) {
    /**
     * Declarations under one heading.
     *
     * @param id the first part of javadoc's ids for such a group, such as {@code method} in {@code method-summary}
     * @param rows each has one declaration, or a method's overloads
     */
    record Group(String id, String title, List<List<Declaration>> rows) {
        boolean isOfMembers() {
            return rows.getFirst().getFirst().isMember();
        }
    }

    ReferencePage {
        groups = groups.stream().filter(group -> !group.rows().isEmpty()).toList();
    }

    String path() {
        return SiteLinks.pathOf(url);
    }

    boolean isOfType() {
        return subject.filter(declared ->
                        !declared.kind().equals("module") && !declared.kind().equals("package"))
                .isPresent();
    }

    /** What the rest of the site must know of it. The ids are those that the shipped templates write. */
    GeneratedPage describe(String summaryTitle) {
        List<Header> headers = headersIn(comment.body());
        Set<String> anchors = new HashSet<>(HtmlAnchors.in(comment.body()));
        if (isOfType()
                && (!groups.isEmpty() || !subject.orElseThrow().inherited().isEmpty())) {
            headers.add(new Header(2, "api-summary", summaryTitle));
        }
        for (Group group : groups) {
            anchors.add(group.id() + "-summary");
            if (!isOfType()) {
                headers.add(new Header(2, group.id() + "-summary", group.title()));
            } else if (group.isOfMembers()) {
                headers.add(new Header(2, group.id() + "-detail", group.title()));
                for (List<Declaration> overloads : group.rows()) {
                    headers.add(new Header(
                            3,
                            overloads.getFirst().target().anchors().getFirst(),
                            overloads.getFirst().name()));
                    for (Declaration member : overloads) {
                        anchors.addAll(member.target().anchors());
                        anchors.addAll(HtmlAnchors.in(member.comment().body()));
                    }
                }
            }
        }
        return new GeneratedPage(path(), title, PlainText.line(comment.summary()), headers, anchors);
    }

    private static List<Header> headersIn(String html) {
        List<Header> headers = new ArrayList<>();
        String id = "";
        int start = 0;
        for (Tags tag = new Tags(html); tag.next(); ) {
            if (tag.headerLevel() > 0 && !tag.isEndTag()) {
                id = tag.value("id");
                start = tag.end();
            } else if (tag.headerLevel() > 0 && !id.isEmpty()) {
                headers.add(new Header(tag.headerLevel(), id, PlainText.line(html.substring(start, tag.start()))));
            }
        }
        return headers;
    }
}
