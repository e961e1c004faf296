package org.stockline.workbench.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.workbench.json.Problem;

class DatabaseTest {
    private static final String FIRST = "CREATE TABLE notes (text)";
    private static final String SECOND = "ALTER TABLE notes ADD author DEFAULT 'nobody'";

    @TempDir
    Path folder;

    private Path file() {
        return folder.resolve("odd %20#name.db");
    }

    private void create(String... migrations) {
        try (Database database = new Database(file(), List.of(migrations))) {
            database.execute("INSERT INTO notes (text) VALUES ('kept')");
        }
    }

    private void assertRefusedUntouched(String words, String... migrations) throws IOException {
        byte[] before = Files.readAllBytes(file());
        String message = assertThrows(Problem.class, () -> new Database(file(), List.of(migrations)))
                .getMessage();
        assertTrue(message.contains(words), message);
        assertArrayEquals(before, Files.readAllBytes(file()));
    }

    @Test
    void anEarlierFormatIsMigratedWithItsContent() {
        create(FIRST);
        try (Database database = new Database(file(), List.of(FIRST, SECOND))) {
            assertEquals(
                    List.of("kept nobody"),
                    database.query("SELECT text || ' ' || author FROM notes", row -> row.getString(1)));
            assertEquals(2, database.number("PRAGMA user_version"));
        }
    }

    @Test
    void aMigrationThatFailsLeavesNothingHalfDone() throws IOException {
        create(FIRST);
        assertRefusedUntouched("could not be used", FIRST, SECOND, "DROP TABLE missing");
    }

    @Test
    void aLaterFormatIsRefused() throws IOException {
        create(FIRST, SECOND);
        assertRefusedUntouched("from a later release", FIRST);
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        try (Database database = new Database(file(), List.of(FIRST))) {
            database.execute("PRAGMA application_id = 7");
        }
        assertRefusedUntouched("another program's", FIRST);
        Files.writeString(file(), "sku,min\n".repeat(100));
        assertRefusedUntouched("is damaged, or is no workspace", FIRST);
    }

    @Test
    void aFullDiskLosesNothingAndTheNextWriteWorks() {
        create(FIRST);
        try (Database database = new Database(file(), List.of(FIRST))) {
            database.number("PRAGMA max_page_count = 5");
            Runnable write = () -> database.execute("DELETE FROM notes; INSERT INTO notes VALUES (zeroblob(100000))");
            assertTrue(assertThrows(Problem.class, () -> database.inTransaction(write))
                    .getMessage()
                    .contains("free some space"));
            assertEquals(List.of("kept"), database.query("SELECT text FROM notes", row -> row.getString(1)));
            database.number("PRAGMA max_page_count = 500");
            database.inTransaction(write);
            assertEquals(100_000, database.number("SELECT length(text) FROM notes"));
        }
    }
}
