package org.anymark.preview;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.anymark.preview.internal.Server;
import org.anymark.preview.internal.Watchdog;
import org.anymark.site.BuildResult;
import org.anymark.site.SiteBuilder;

/**
 * A running preview of one site. It writes nothing, and its threads do not keep the program alive.
 *
 * <pre>{@code
 * try (Preview preview = Preview.of(SiteBuilder.of(Path.of("docs")).drafts(true)).start()) {
 *     System.out.println(preview.url());
 *     Thread.currentThread().join();
 * }
 * }</pre>
 */
public final class Preview implements AutoCloseable {
    private final Server server;

    private Preview(Server server) {
        this.server = server;
    }

    /** Prepares a preview of the site that this builder would build. */
    public static Builder of(SiteBuilder site) {
        return new Builder(requireNonNull(site, "site"));
    }

    /** The address of the site's home page. */
    public String url() {
        return server.url();
    }

    /** Stops serving and watching. */
    @Override
    public void close() {
        server.close();
    }

    /** The choices for a preview. One thread uses it at a time. */
    public static final class Builder {
        private final SiteBuilder site;
        private InetAddress address = InetAddress.getLoopbackAddress();
        private OptionalInt port = OptionalInt.empty();
        private Consumer<BuildResult> onBuild = result -> {};
        private Consumer<String> onNote = note -> {};

        private Builder(SiteBuilder site) {
            this.site = site;
        }

        /** Sets the address to listen on. The default is loopback; any other opens the preview to the network. */
        public Builder address(InetAddress address) {
            this.address = requireNonNull(address, "address");
            return this;
        }

        /** Sets the port, or 0 for any. The default is the first free one from 8000. */
        public Builder port(int port) {
            this.port = OptionalInt.of(port);
            return this;
        }

        /** Sets who hears of each build that has failed or has been checked to its end, on a background thread. */
        public Builder onBuild(Consumer<BuildResult> listener) {
            this.onBuild = requireNonNull(listener, "listener");
            return this;
        }

        /** Sets who hears of messages about the preview itself, such as that a plugin does not return. */
        public Builder onNote(Consumer<String> listener) {
            this.onNote = requireNonNull(listener, "listener");
            return this;
        }

        /**
         * Returns once the site is served, whether or not it could be built.
         *
         * @throws IOException with a message for the user, if the port cannot be listened on
         */
        public Preview start() throws IOException {
            int freePort = Server.freePort(address, port);
            return new Preview(Server.start(new Watchdog(site::open, onBuild, onNote), address, freePort));
        }
    }
}
