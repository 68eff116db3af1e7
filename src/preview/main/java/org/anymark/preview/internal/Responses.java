package org.anymark.preview.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jetty.http.ByteRange;
import org.eclipse.jetty.http.MimeTypes;
import org.eclipse.jetty.util.IO;

/** Sends a file whole or in part, with its type, and never to be cached. */
final class Responses {

    private static final Map<String, String> TYPES = Map.ofEntries(
            entry("js", "text/javascript"),
            entry("mjs", "text/javascript"),
            entry("md", "text/markdown"),
            entry("map", "application/json"),
            entry("wasm", "application/wasm"),
            entry("webmanifest", "application/manifest+json"),
            entry("woff2", "font/woff2"),
            entry("avif", "image/avif"),
            entry("webm", "video/webm"),
            entry("mp4", "video/mp4"));

    private Responses() {}

    static void send(Context context, HttpStatus status, String path, byte[] bytes) throws IOException {
        send(context, status, path, new ByteArrayInputStream(bytes), bytes.length);
    }

    /** Returns false, with nothing sent, if the file has just gone from the disk. */
    static boolean send(Context context, HttpStatus status, String path, ServedFile served) throws IOException {
        Optional<String> html = served.html();
        if (html.isPresent()) {
            String page =
                    served.reload().injectInto(html.get(), served.file().page().orElseThrow());
            send(context, status, path, page.getBytes(UTF_8));
            return true;
        }
        try (InputStream content = served.file().open()) {
            if (isOpenedAsPage(context, path)) {
                send(context, status, path, served.reload().injectInto(content.readAllBytes()));
            } else {
                send(context, status, path, content, served.file().size());
            }
            return true;
        } catch (NoSuchFileException | AccessDeniedException e) {
            return false;
        }
    }

    private static void send(Context context, HttpStatus status, String path, InputStream content, long size)
            throws IOException {
        context.status(status)
                .contentType(typeOf(path))
                .header("Cache-Control", "no-store")
                .header("Accept-Ranges", "bytes");
        ByteRange part = new ByteRange(0, size - 1);
        String wanted = context.header("Range");
        // A request for several ranges may be answered with the whole file.
        if (status == HttpStatus.OK && wanted != null && wanted.startsWith("bytes=") && !wanted.contains(",")) {
            List<ByteRange> ranges = ByteRange.parse(List.of(wanted), size);
            if (ranges.isEmpty()) {
                context.status(HttpStatus.RANGE_NOT_SATISFIABLE)
                        .header("Content-Range", ByteRange.toNonSatisfiableHeaderValue(size));
                return;
            }
            part = ranges.get(0);
            context.status(HttpStatus.PARTIAL_CONTENT).header("Content-Range", part.toHeaderValue(size));
        }
        context.res().setContentLengthLong(part.getLength());
        if (!context.method().equals(HandlerType.HEAD)) {
            content.skipNBytes(part.first());
            IO.copy(content, context.res().getOutputStream(), part.getLength());
        }
    }

    /** A script that fetches an HTML file, as for a part of its page, must get it as it is. */
    private static boolean isOpenedAsPage(Context context, String path) {
        return typeOf(path).startsWith("text/html")
                && String.valueOf(context.header("Accept")).contains("text/html");
    }

    private static String typeOf(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String type = TYPES.getOrDefault(extension, MimeTypes.DEFAULTS.getMimeByExtension(path));
        if (type == null) {
            return "application/octet-stream";
        }
        return type.startsWith("text/") ? type + "; charset=utf-8" : type;
    }
}
