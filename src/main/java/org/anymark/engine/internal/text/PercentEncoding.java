package org.anymark.engine.internal.text;

import java.nio.charset.StandardCharsets;

/** Makes a destination fit for an attribute. */
public final class PercentEncoding {
    private static final String KEPT = "-_.~!*'();/?:@&=+$,#";
    private static final String HEX = "0123456789ABCDEF";

    private PercentEncoding() {}

    /** Encodes what a URL may not hold, and keeps what is encoded already. */
    public static String encode(String url) {
        int index = 0;
        while (index < url.length() && isKept(url, index)) {
            index++;
        }
        if (index == url.length()) {
            return url;
        }
        StringBuilder encoded = new StringBuilder(url.length() + 16).append(url, 0, index);
        while (index < url.length()) {
            int c = url.codePointAt(index);
            if (isKept(url, index)) {
                encoded.append((char) c);
            } else {
                boolean lone = Character.getType(c) == Character.SURROGATE;
                for (byte b : Character.toString(lone ? 0xfffd : c).getBytes(StandardCharsets.UTF_8)) {
                    encoded.append('%').append(HEX.charAt((b >> 4) & 15)).append(HEX.charAt(b & 15));
                }
            }
            index += Character.charCount(c);
        }
        return encoded.toString();
    }

    private static boolean isKept(String url, int index) {
        char c = url.charAt(index);
        if (c == '%') {
            return isHex(Chars.at(url, index + 1)) && isHex(Chars.at(url, index + 2));
        }
        return Chars.isAsciiAlphanumeric(c) || KEPT.indexOf(c) >= 0;
    }

    private static boolean isHex(char c) {
        return c < 0x80 && Character.digit(c, 16) >= 0;
    }
}
