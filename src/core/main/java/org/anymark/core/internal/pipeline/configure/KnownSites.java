package org.anymark.core.internal.pipeline.configure;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The well-known places that projects link to, so that an address alone gives a link its name and its icon. */
final class KnownSites {
    /** A place, and its logo if we have one. */
    record Service(String name, Optional<String> icon) {}

    private static final String MAIL = "mailto:";
    private static final Map<String, Service> BY_HOST = Map.ofEntries(
            brand("bitbucket.org", "Bitbucket", "bitbucket"),
            brand("bsky.app", "Bluesky", "bluesky"),
            brand("discord.com", "Discord", "discord"),
            brand("discord.gg", "Discord", "discord"),
            brand("hub.docker.com", "Docker Hub", "docker"),
            brand("facebook.com", "Facebook", "facebook"),
            brand("fosstodon.org", "Mastodon", "mastodon"),
            brand("github.com", "GitHub", "github"),
            brand("gitlab.com", "GitLab", "gitlab"),
            brand("instagram.com", "Instagram", "instagram"),
            brand("linkedin.com", "LinkedIn", "linkedin"),
            brand("mastodon.social", "Mastodon", "mastodon"),
            brand("medium.com", "Medium", "medium"),
            brand("reddit.com", "Reddit", "reddit"),
            brand("slack.com", "Slack", "slack"),
            brand("stackoverflow.com", "Stack Overflow", "stack-overflow"),
            brand("t.me", "Telegram", "telegram"),
            brand("twitter.com", "X", "x-twitter"),
            brand("x.com", "X", "x-twitter"),
            brand("youtube.com", "YouTube", "youtube"));

    private KnownSites() {}

    /** A place that is not known is named after its host. */
    static Service at(String address) {
        if (address.startsWith(MAIL)) {
            return new Service(address.substring(MAIL.length()), Optional.of("material/email"));
        }
        String host = address.replaceFirst("^([A-Za-z]+:)?(//)?(www\\.)?", "").replaceFirst("[/?#].*", "");
        String lowerCase = host.toLowerCase(Locale.ROOT);
        // A workspace has a host of its own, such as kotlinlang.slack.com.
        String parent = lowerCase.substring(lowerCase.indexOf('.') + 1);
        Service unknown = new Service(host, Optional.empty());
        return BY_HOST.getOrDefault(lowerCase, BY_HOST.getOrDefault(parent, unknown));
    }

    private static Map.Entry<String, Service> brand(String host, String name, String logo) {
        return Map.entry(host, new Service(name, Optional.of("fontawesome/brands/" + logo)));
    }
}
