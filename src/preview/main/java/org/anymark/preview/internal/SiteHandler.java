package org.anymark.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.anymark.site.model.Diagnostic;
import org.anymark.site.support.Escaping;
import org.anymark.site.support.Resources;

/** Answers requests as a static host would. */
final class SiteHandler {
    private final Supplier<LiveSite> currentSite;
    private final byte[] script = clientScript();

    SiteHandler(Supplier<LiveSite> currentSite) {
        this.currentSite = currentSite;
    }

    void handle(Context context) throws IOException {
        String raw = context.req().getRequestURI();
        if (raw.equals(Reload.SCRIPT)) {
            Responses.send(context, HttpStatus.OK, raw, script);
            return;
        }
        LiveSite site = currentSite.get();
        String base = site.basePath();
        if (!base.equals("/") && (raw.equals("/") || (raw + "/").equals(base))) {
            redirect(context, base);
            return;
        }
        Optional<String> path = RequestPath.toFile(raw, base);
        boolean mayBeFolder = path.isPresent() && !raw.endsWith("/") && !site.hasSourceFor(path.get());
        if (mayBeFolder && site.hasSourceFor(path.get() + "/" + RequestPath.INDEX)) {
            redirect(context, raw + "/");
            return;
        }
        Optional<ServedFile> body = path.flatMap(site::file);
        if (body.isPresent() && Responses.send(context, HttpStatus.OK, path.get(), body.get())) {
            return;
        }
        if (mayBeFolder && site.file(path.get() + "/" + RequestPath.INDEX).isPresent()) {
            redirect(context, raw + "/");
        } else {
            sendMissing(context, site);
        }
    }

    private static void sendMissing(Context context, LiveSite site) throws IOException {
        Optional<ServedFile> page = site.file(RequestPath.NOT_FOUND);
        if (page.isEmpty() || !Responses.send(context, HttpStatus.NOT_FOUND, RequestPath.NOT_FOUND, page.get())) {
            List<Diagnostic> errors = site.errors();
            Responses.send(
                    context,
                    errors.isEmpty() ? HttpStatus.NOT_FOUND : HttpStatus.INTERNAL_SERVER_ERROR,
                    RequestPath.NOT_FOUND,
                    barePage(errors));
        }
    }

    /** For a site that has never been sound. The errors are in its text too, for clients that run no script. */
    private static byte[] barePage(List<Diagnostic> errors) {
        String title = errors.isEmpty() ? "Not found" : "The site cannot be built";
        String list = errors.stream()
                .map(error -> Escaping.html(error.toString()) + "\n")
                .collect(Collectors.joining());
        String html =
                "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><link rel=\"icon\" href=\"data:,\"><title>"
                        + title + "</title>\n<h1>" + title + "</h1>\n<pre>" + list + "</pre>\n"
                        + (errors.isEmpty() ? "" : Reload.standaloneTag()) + "</html>\n";
        return html.getBytes(UTF_8);
    }

    /** Temporary, because browsers remember a permanent one for whichever site next uses this port. */
    private static void redirect(Context context, String path) {
        String query = context.queryString();
        context.status(HttpStatus.FOUND)
                .header("Cache-Control", "no-store")
                .header("Location", path + (query == null ? "" : "?" + query));
    }

    private static byte[] clientScript() {
        return ("(() => {\n\"use strict\";\nconst PANEL_STYLE = " + Escaping.scriptString(resource("panel.css")) + ";\n"
                        + resource("panel.js") + resource("place.js") + resource("reload.js") + "})();\n")
                .getBytes(UTF_8);
    }

    private static String resource(String name) {
        return Resources.text(SiteHandler.class, name);
    }
}
