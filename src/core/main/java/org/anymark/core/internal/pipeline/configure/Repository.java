package org.anymark.core.internal.pipeline.configure;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.anymark.core.internal.base.data.Value;
import org.anymark.core.internal.base.data.Value.Table;
import org.anymark.site.support.SitePaths;
import org.anymark.site.support.Urls;

/**
 * Where the sources are hosted.
 *
 * @param edit the address that edits a page, with {@code {path}} for its path from the content folder; empty to derive
 *     it from the host
 */
public record Repository(String url, String branch, boolean editable, Optional<String> edit) {
    static final List<String> KEYS = List.of("url", "branch", "edit");

    static Repository of(Value value) {
        Table table =
                value instanceof Table keys ? keys : Table.empty(value.place()).with("url", value);
        table.allowOnly(KEYS);
        Value url = table.get("url").orElseThrow(() -> value.place().failure("wrong-value", "'repo' needs a 'url'"));
        String edit = table.text("edit", "true");
        boolean template =
                Urls.isExternal(edit) && edit.contains("{path}") && edit.regionMatches(true, 0, "http", 0, 4);
        if (!template && !edit.equals("true") && !edit.equals("false")) {
            throw table.get("edit").orElseThrow().wrong("edit", "false, or a full address with {path} in it");
        }
        return new Repository(
                SiteInfo.webAddress(url, "repo").replaceFirst("(\\.git)?/*$", ""),
                table.text("branch", "main"),
                !edit.equals("false"),
                template ? Optional.of(edit) : Optional.empty());
    }

    /** The host's page for a file or folder, given by its path from the project's root. */
    public String view(String path) {
        return address("blob", "src", "src/branch", path);
    }

    /** The same for one line of a file. */
    public String view(String path, int line) {
        return view(path) + (host().contains("bitbucket") ? "#lines-" : "#L") + line;
    }

    /** The file itself, as an image needs it. */
    public String raw(String path) {
        return address("raw", "raw", "raw/branch", path);
    }

    public Optional<String> editUrl(String contentPath, String projectPath) {
        if (!editable || edit.isPresent()) {
            return edit.map(template -> template.replace("{path}", Urls.encodePath(contentPath)));
        }
        return SitePaths.leavesRoot(projectPath)
                ? Optional.empty()
                : Optional.of(address("edit", "src", "_edit", projectPath));
    }

    private String address(String github, String bitbucket, String forgejo, String path) {
        String host = host();
        String action = github;
        if (host.contains("gitlab")) {
            action = "-/" + github;
        } else if (host.contains("bitbucket")) {
            action = bitbucket;
        } else if (host.contains("codeberg") || host.contains("gitea") || host.contains("forgejo")) {
            action = forgejo;
        }
        return url + "/" + action + "/" + Urls.encodePath(SitePaths.join(branch, path));
    }

    private String host() {
        return url.split("/", -1)[2].toLowerCase(Locale.ROOT);
    }
}
