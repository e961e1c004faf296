package org.stockline.tables.workbook;

import java.io.IOException;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.Rows;
import org.stockline.tables.source.TableLimits;

/** One pass over a sheet of an xlsx workbook. */
final class XlsxRows implements Rows {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final XmlPart xml;
    private final SheetRowBuilder builder;
    private final XlsxSheets book;
    private final StringBuilder value = new StringBuilder();
    private final StringBuilder formula = new StringBuilder();
    private long line;

    XlsxRows(XmlPart xml, SheetRowBuilder builder, XlsxSheets book) {
        this.xml = xml;
        this.builder = builder;
        this.book = book;
    }

    @Override
    public @Nullable Row next() throws IOException {
        while (xml.nextElement()) {
            Row row = xml.depth() == 3 && xml.name().equals("row") ? readRow() : null;
            if (row != null) {
                return row;
            }
        }
        return null;
    }

    private @Nullable Row readRow() throws IOException {
        // Rows and cells may leave out their addresses, and then follow each other.
        line = Math.max(line + 1, xml.attribute("r", 0));
        builder.startRow(line);
        int column = -1;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            if (xml.name().equals("c")) {
                String address = xml.attribute("r");
                column = address.isEmpty() ? column + 1 : column(address);
                readCell(column);
            }
        }
        return builder.endRow();
    }

    private void readCell(int column) throws IOException {
        String type = xml.attribute("t");
        int style = xml.attribute("s", 0);
        String inline = "";
        boolean hasValue = false;
        boolean hasFormula = false;
        value.setLength(0);
        formula.setLength(0);
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            switch (xml.name()) {
                case "v" -> {
                    hasValue = true;
                    xml.readText(value);
                }
                case "f" -> {
                    hasFormula = true;
                    xml.readText(formula);
                }
                case "is" -> inline = richText(xml);
                default -> xml.skip();
            }
        }
        String raw = value.toString().strip();
        boolean hasResult = !raw.isEmpty() || (hasValue && type.equals("str")) || type.equals("inlineStr");
        if (hasFormula && (!hasResult || !book.trusts(raw + inline))) {
            builder.putUncalculated(column, formula);
            return;
        }
        if (raw.isEmpty()) {
            builder.put(column, inline, null);
            return;
        }
        switch (type) {
            case "s" -> builder.put(column, book.sharedText(Integer.parseInt(raw)), null);
            case "b" -> builder.put(column, raw.equals("0") || raw.equals("false") ? "FALSE" : "TRUE", null);
            case "d" -> builder.put(column, raw.indexOf('T') > 0 ? raw.substring(0, raw.indexOf('T')) : raw, null);
            case "", "n" -> builder.putNumber(column, raw, book.style(style), book.countsFrom1904());
            default -> builder.put(column, inline.isEmpty() ? Texts.clean(unescape(raw)) : inline, null);
        }
    }

    /** Returns the cleaned text of all the runs in a string, without their phonetic guides. */
    static String richText(XmlPart xml) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int string = xml.depth(); xml.nextWithin(string); ) {
            if (xml.name().equals("t")) {
                xml.readText(text);
            } else if (xml.name().equals("rPh")) {
                xml.skip();
            }
        }
        return Texts.clean(unescape(text.toString()));
    }

    /** The format writes a character that XML cannot hold as _x000D_, and the underscore of such a text as _x005F_. */
    static String unescape(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPE.matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(
                                String.valueOf((char) HexFormat.fromHexDigits(found.group(1)))));
    }

    /** Returns the column, from 0, of an address such as AB12; or one past the limit. */
    static int column(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = Math.min(TableLimits.COLUMNS + 1, 26 * column + (address.charAt(i) & 31));
        }
        return column - 1;
    }

    /** Returns the row of such an address, from 1; or 0 if it names a whole column. */
    static long row(String address) {
        String digits = address.replaceAll("\\D", "");
        return digits.isEmpty() ? 0 : Long.parseLong(digits);
    }

    @Override
    public double progress() {
        return xml.progress();
    }

    @Override
    public void close() throws IOException {
        xml.close();
    }
}
