package org.stockline.tables.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stockline.api.error.InvalidInputException;

class SnapshotTest {
    @TempDir
    Path folder;

    @Test
    void aFileThatIsRewrittenWhileItIsCopiedIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), "new,new");
        InputStream halfOld = new ByteArrayInputStream("old,new".getBytes(UTF_8));
        assertEquals(
                "items.csv changed while it was read. Run again once it is complete.",
                assertThrows(InvalidInputException.class, () -> Snapshot.copy("items.csv", halfOld, file))
                        .getMessage());
    }

    @Test
    void closingRemovesOnlyTheCopy() throws IOException {
        Path file = Files.writeString(folder.resolve("items.csv"), "sku");
        Snapshot copy = Snapshot.of("items.csv", file);
        copy.close();
        assertFalse(Files.exists(copy.path()));
        assertEquals("sku", Files.readString(file));
    }
}
