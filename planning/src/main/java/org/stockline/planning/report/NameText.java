package org.stockline.planning.report;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Names as a reader sees them. */
public final class NameText {
    private static final int LONGEST_NAME = 200;

    private NameText() {}

    /** Returns an id such as {@code lostSale} or {@code quantity-discount} in words. */
    public static String inWords(String id) {
        String words = id.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|-", " ").toLowerCase(Locale.ROOT);
        return words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    /** Returns the texts that are not empty, on one line. */
    public static String joined(String... texts) {
        return Arrays.stream(texts).filter(text -> !text.isEmpty()).collect(Collectors.joining(" · "));
    }

    /** Returns a name from a table, cut short if it is longer than any real one, so that the page stays small. */
    public static String clip(String name) {
        return clip(name, LONGEST_NAME);
    }

    /** Returns a text, cut short after this many characters. */
    public static String clip(String text, int longest) {
        return text.codePointCount(0, text.length()) <= longest
                ? text
                : text.substring(0, text.offsetByCodePoints(0, longest)) + "…";
    }
}
