package org.stockline.app.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;

/** CSV on a stream that stays open. */
public final class CsvOutput {
    private CsvOutput() {}

    /** Returns a writer that passes each record straight on, and so need not be closed. */
    public static CsvWriter to(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }
}
