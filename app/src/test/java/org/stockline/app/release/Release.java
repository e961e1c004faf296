package org.stockline.app.release;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A release whose launcher was recorded. The README in its folder describes the files. */
enum Release {
    /** Today's policy was scored without its packs in 1.0, and the proposal beside it lacked the items left alone. */
    V1_0(
            "release-1.0",
            "|\\btoday\\b|current_(?!min|max)|saving_per_year|comparison\\.proposed\\.(replayed)?([sS]tockValue|[cC]ostPerYear)"),
    V1_1("release-1.1", "|\\.error$|\\.json\\.history$|\\.forecast\\.description$");

    /** Sentences may be reworded in any release. */
    private static final String PROSE = "\\b(notes?|assumptions|warnings)\\b";

    final Path folder;

    /** Finds the keys and columns whose values need not stay. */
    final Pattern mayChange;

    Release(String folder, String alsoMayChange) {
        this.folder = Path.of("src/test/resources", folder);
        this.mayChange = Pattern.compile(PROSE + alsoMayChange);
    }

    Path output(String name) {
        return folder.resolve("out").resolve(name);
    }

    List<String> lines(String name) {
        try {
            return Files.readAllLines(folder.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
