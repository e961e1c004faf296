package org.stockline.tables.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    private enum Fault {
        NONE,
        /** The run stops before its commit. */
        ABANDONED,
        FOLDER_MISSING,
        WRITE_FAILS,
        /** The move fails, after the old file was put aside. */
        DRAFT_REMOVED,
        TARGET_BECOMES_A_FOLDER
    }

    @TempDir
    Path root;

    private static Map<Path, String> files(Path folder) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    private static void run(List<Path> targets, Path failing, Fault fault) throws IOException {
        try (OutputFiles files = new OutputFiles(List.of())) {
            for (Path target : targets) {
                files.add(target).write(("new " + target).getBytes(UTF_8));
            }
            switch (fault) {
                case WRITE_FAILS -> {
                    files.out(failing).close();
                    files.out(failing).write(new byte[1 << 17]);
                }
                case DRAFT_REMOVED -> {
                    for (Path file : files(failing.getParent()).keySet()) {
                        if (!file.equals(failing)) {
                            Files.delete(file);
                        }
                    }
                }
                case TARGET_BECOMES_A_FOLDER -> Files.createDirectory(failing);
                default -> {}
            }
            if (fault != Fault.ABANDONED) {
                files.commit();
            }
        }
    }

    @Test
    void whicheverOutputFailsAndHoweverAllAreReplacedOrNone() throws IOException {
        Random random = new Random(21);
        for (int trial = 0; trial < 240; trial++) {
            Fault fault = Fault.values()[trial % Fault.values().length];
            Path folder = Files.createDirectory(root.resolve("trial" + trial));
            int count = 1 + random.nextInt(4);
            int failing = random.nextInt(count);
            List<Path> targets = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                Path target = folder.resolve("folder" + i).resolve("output" + i);
                targets.add(target);
                if (i != failing || fault != Fault.FOLDER_MISSING) {
                    Files.createDirectory(target.getParent());
                    if (random.nextBoolean() && (i != failing || fault != Fault.TARGET_BECOMES_A_FOLDER)) {
                        Files.writeString(target, "old " + i);
                    }
                }
            }
            Map<Path, String> expected = files(folder);
            if (fault == Fault.NONE || fault == Fault.ABANDONED) {
                run(targets, targets.get(failing), fault);
            } else {
                String message = assertThrows(IOException.class, () -> run(targets, targets.get(failing), fault))
                        .getMessage();
                assertTrue(message.contains(targets.get(failing).toString()), message);
            }
            if (fault == Fault.NONE) {
                targets.forEach(target -> expected.put(target, "new " + target));
            }
            assertEquals(expected, files(folder), fault + " of output " + failing + " in " + count);
        }
    }
}
