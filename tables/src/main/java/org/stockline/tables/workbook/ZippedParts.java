package org.stockline.tables.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.source.MemoryBudget;
import org.stockline.tables.source.TableLimits;

/** The parts of a zipped workbook, whose names match in any case. None is unpacked beyond the size that it states. */
final class ZippedParts implements Closeable {

    /** For all that the workbook's reader holds. */
    final MemoryBudget budget;

    private final String name;
    private final ZipFile zip;
    private final long size;
    private final Map<String, ZipEntry> entries = new HashMap<>();
    private final XMLInputFactory parsers = new InputFactoryImpl();

    ZippedParts(String name, Path path) throws IOException {
        this.name = name;
        this.budget = new MemoryBudget(name, "shared text, styles and merged cells");
        this.size = Files.size(path);
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        this.zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1);
        try {
            long unpacked = 0;
            for (Enumeration<? extends ZipEntry> all = zip.entries(); all.hasMoreElements(); ) {
                ZipEntry entry = all.nextElement();
                unpacked += Math.min(TableLimits.BYTES + 1, Math.max(0, entry.getSize()));
                checkUnpacked(unpacked);
                budget.spend(200 + 4L * entry.getName().length());
                entries.put(key(entry.getName()), entry);
            }
        } catch (RuntimeException failure) {
            zip.close();
            throw failure;
        }
    }

    private static String key(String part) {
        String key = part.replace('\\', '/').toLowerCase(Locale.ROOT);
        return key.startsWith("/") ? key.substring(1) : key;
    }

    /** Refuses the workbook if so many bytes are more than it may unpack to. */
    void checkUnpacked(long bytes) {
        TableLimits.checkUnpacked(name, size, bytes);
    }

    boolean has(String part) {
        return entries.containsKey(key(part));
    }

    private ZipEntry entry(String part) throws IOException {
        ZipEntry entry = entries.get(key(part));
        if (entry == null) {
            throw new NoSuchFileException(part);
        }
        return entry;
    }

    XmlPart open(String part) throws IOException {
        ZipEntry entry = entry(part);
        return new XmlPart(name, zip.getInputStream(entry), entry.getSize(), parsers);
    }

    /** Returns whether a part may hold a word of eight ASCII letters, which is much quicker than parsing it. */
    boolean mayHold(String part, String word) throws IOException {
        long wanted = word.chars().asLongStream().reduce(0, (window, c) -> window << 8 | c);
        ZipEntry entry = entry(part);
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] buffer = new byte[1 << 14];
            long window = 0;
            long total = 0;
            for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
                total += read;
                if (total > entry.getSize()) {
                    throw new ZipException(part + " is longer than it states");
                }
                for (int i = 0; i < read; i++) {
                    window = window << 8 | (buffer[i] & 0xFF);
                    // A zero byte shows UTF-16, in which the word would be missed.
                    if (window == wanted || buffer[i] == 0) {
                        return true;
                    }
                }
            }
            return false;
        }
    }

    InvalidInputException notAWorkbook() {
        return new InvalidInputException(name, "is a zip file but no xlsx or ods workbook. Save it as .xlsx or CSV.");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
