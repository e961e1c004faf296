package org.stockline.app.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stockline.api.error.InvalidInputException;
import org.stockline.planning.table.TableFile;
import picocli.CommandLine.Model.OptionSpec;

/** The flag that names a further table, with that table's own {@code -column}, {@code -sheet} and {@code -where}. */
record TableFlags(OptionSpec file, OptionSpec columns, OptionSpec sheet, OptionSpec conditions) {
    /** Makes the four flags; the help calls the table by its {@code noun}. */
    static TableFlags of(String flag, String label, String noun, String description) {
        return new TableFlags(
                OptionSpec.builder(flag)
                        .paramLabel(label)
                        .description(description)
                        .type(Path.class)
                        .build(),
                like("column", "NAME=HEADER", flag, noun)
                        .type(Map.class)
                        .auxiliaryTypes(String.class, String.class)
                        .build(),
                like("sheet", "NAME", flag, noun).type(String.class).build(),
                like("where", "CONDITION", flag, noun)
                        .type(List.class)
                        .auxiliaryTypes(String.class)
                        .build());
    }

    private static OptionSpec.Builder like(String name, String label, String flag, String noun) {
        return OptionSpec.builder(flag + "-" + name)
                .paramLabel(label)
                .description("Like --" + name + ", for " + noun + ".");
    }

    Stream<OptionSpec> all() {
        return Stream.of(file, columns, sheet, conditions);
    }

    /** Returns whether any of the four was given. */
    boolean isGiven() {
        return all().anyMatch(flag -> flag.getValue() != null);
    }

    @Nullable
    Path path() {
        return file.getValue();
    }

    /** Returns the table, spelled as the main one is, or null. Without it, its other flags are refused. */
    @Nullable
    TableFile table(TableOptions main, Terminal terminal) {
        Path path = path();
        if (path == null && isGiven()) {
            throw missing();
        }
        return path == null ? null : applyTo(main.spelled(path, terminal));
    }

    TableFile applyTo(TableFile table) {
        return TableOptions.selected(
                table,
                sheet.getValue(),
                Objects.requireNonNullElse(columns.getValue(), Map.of()),
                conditions.longestName(),
                Objects.requireNonNullElse(conditions.getValue(), List.of()));
    }

    InvalidInputException missing() {
        return new InvalidInputException(file.longestName(), "is missing, but other flags describe it. Name its file.");
    }
}
