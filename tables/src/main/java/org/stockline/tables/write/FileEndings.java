package org.stockline.tables.write;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Compares the name of an output with the format that it gets. */
public final class FileEndings {
    /** Any ending with a letter in it may name a format. Dates and versions, as in plan.2025-06 and plan.v2, do not. */
    private static final Pattern ENDING = Pattern.compile("(?s).+\\.((?!v\\d+$)\\d?[a-z][a-z\\d]*)");

    private FileEndings() {}

    /** Returns a warning if the name ends in none of the {@code usual} ways, although the file is written as {@code format}. */
    public static Optional<String> mismatch(Path target, String format, String... usual) {
        Matcher name = ENDING.matcher(String.valueOf(target.getFileName()).toLowerCase(Locale.ROOT));
        return !name.matches() || name.group(1).equals("txt") || List.of(usual).contains(name.group(1))
                ? Optional.empty()
                : Optional.of(target + " is written as " + format + ", whatever its name says. End it in ."
                        + String.join(" or .", usual) + ".");
    }

    /** The same, for a file that {@link TableWriter} writes. */
    public static Optional<String> tableMismatch(Path target) {
        return mismatch(target, "CSV", "csv", "tsv", "json", "xlsx");
    }
}
