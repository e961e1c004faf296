package org.stockline.app.report.page;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.stockline.planning.report.NumberText;

/** The files that a report was made from. It names them without their folders, which are nothing to its readers. */
public record Sources(List<Path> files) {
    /** Takes a command's inputs, with null for one that is not given and {@code -} for standard input. */
    public static Sources of(@Nullable Path... inputs) {
        return new Sources(Arrays.stream(inputs).filter(Objects::nonNull).toList());
    }

    public String names() {
        List<String> names = files.stream().distinct().map(Sources::name).toList();
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Returns a line for the top of the page that leads to the {@link #warnings}, if there are any. */
    public static List<Element> pointerTo(List<String> warnings) {
        if (warnings.isEmpty()) {
            return List.of();
        }
        String count = NumberText.count(warnings.size(), "warning");
        return List.of(Element.of("p.notes", "Reading the input gave ", Blocks.link("warnings", count), "."));
    }

    /** Returns the section of warnings, if there are any. They are for the planner, so they stand at the end. */
    public List<Element> warnings(List<String> warnings) {
        if (warnings.isEmpty()) {
            return List.of();
        }
        Element list =
                Blocks.bullets(warnings.stream().map(this::withoutFolders).toList());
        return List.of(Blocks.section("Warnings about the input", list).with("id", "warnings"));
    }

    private String withoutFolders(String message) {
        String shortened = message;
        for (Path file : files) {
            shortened = file.getParent() == null ? shortened : shortened.replace(file.toString(), name(file));
        }
        return shortened;
    }

    private static String name(Path file) {
        return file.toString().equals("-") ? "standard input" : String.valueOf(file.getFileName());
    }
}
