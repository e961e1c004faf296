package org.stockline.tables.workbook;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.source.TableLimits;

/**
 * One pass over a part of a workbook. Names are matched without their namespaces, in which the strict and the usual
 * form of xlsx differ.
 */
final class XmlPart implements Closeable {
    private static final int MOST_BYTES_AT_ONCE = 4 * TableLimits.ROW;
    private static final int DEEPEST = 256;

    private final String file;
    private final InputStream in;
    private final long size;
    private final XMLStreamReader xml;
    private long read;
    private long readAtLastItem;
    private int depth;

    XmlPart(String file, InputStream bytes, long size, XMLInputFactory parsers) throws IOException {
        this.file = file;
        this.size = size;
        this.in = new Counted(bytes);
        try {
            this.xml = parsers.createXMLStreamReader(in);
        } catch (XMLStreamException failure) {
            bytes.close();
            throw new IOException(failure);
        }
    }

    /** Moves to the next element anywhere, and returns whether there is one. It may take 4 MiB with all that it holds. */
    boolean nextElement() throws IOException {
        readAtLastItem = read;
        return nextWithin(0);
    }

    /** Moves to the next element anywhere within the one at this depth, or else to that one's end. */
    boolean nextWithin(int parent) throws IOException {
        return nextWithin(parent, null);
    }

    /** Like {@link #nextWithin}, and adds the text on the way. */
    boolean nextWithin(int parent, @Nullable StringBuilder text) throws IOException {
        while (true) {
            int event = advance();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
            if (event == XMLStreamConstants.END_DOCUMENT || depth < parent) {
                return false;
            }
            if (text != null && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
    }

    private int advance() throws IOException {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > DEEPEST) {
                throw new IOException("Elements are nested too deeply");
            }
            return event;
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    /** Returns the depth of the element that has just begun, from 1. */
    int depth() {
        return depth;
    }

    String name() {
        return xml.getLocalName();
    }

    /** Returns the value of the element's first attribute of this name, or an empty string. */
    String attribute(String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equals(name)) {
                return xml.getAttributeValue(i);
            }
        }
        return "";
    }

    int attribute(String name, int fallback) {
        String value = attribute(name);
        return value.isEmpty() ? fallback : Integer.parseInt(value);
    }

    /** Moves to the end of the element, and adds all the text in it, if that is wanted. */
    void readText(@Nullable StringBuilder text) throws IOException {
        int own = depth;
        while (nextWithin(own, text)) {
            // Only the text counts.
        }
    }

    void skip() throws IOException {
        readText(null);
    }

    double progress() {
        return Math.min(1, (double) read / (double) Math.max(1, size));
    }

    @Override
    public void close() throws IOException {
        try (in) {
            xml.close();
        } catch (XMLStreamException failure) {
            throw new IOException(failure);
        }
    }

    /** Stops the parser before one row, text or attribute can fill the heap. */
    private final class Counted extends FilterInputStream {
        Counted(InputStream bytes) {
            super(bytes);
        }

        @Override
        public int read() throws IOException {
            count(1);
            return super.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            count(Math.max(0, count));
            return count;
        }

        private void count(int bytes) throws IOException {
            read += bytes;
            if (read > size + 1) {
                throw new ZipException("A part is longer than it states");
            }
            if (read - readAtLastItem > MOST_BYTES_AT_ONCE) {
                throw TableLimits.exceeded(
                        file, (MOST_BYTES_AT_ONCE >> 20) + " MiB in a row", "Save the sheet as CSV.");
            }
        }
    }
}
