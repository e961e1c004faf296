package org.stockline.tables.workbook;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.TableLimits;

/** An OpenDocument workbook. All its sheets stand in one part, which is parsed once into a temporary file. */
final class OdsSheets {
    static final String CONTENT = "content.xml";

    /** A whole number that its format shows as a code: 00417, 012-345, 123-456, ART 0042 or 1042-A. */
    private static final Pattern CODE = Pattern.compile("0\\D?\\d.*|\\p{L}\\D*\\d.*|\\d+-[\\p{L}\\d].*");

    /** Only a format with text among its digits tells 123.456 from a number whose thousands are grouped. */
    private static final Pattern DIVIDED_CODE = Pattern.compile("\\d+(\\D+\\d+)+");

    private static final Pattern ERROR = Pattern.compile("#\\p{L}.*|Err:\\d+");

    private record Cell(String text, @Nullable String number) {
        static Cell typed(String number) {
            return new Cell(number, number);
        }
    }

    private final WorkbookFile book;
    private final ZippedParts parts;
    private final RowSpool spool;
    private boolean dividesDigits;

    OdsSheets(WorkbookFile book, ZippedParts parts, RowSpool spool) {
        this.book = book;
        this.parts = parts;
        this.spool = spool;
    }

    void addSheets() throws IOException {
        dividesDigits = parts.has("styles.xml") && parts.mayHold("styles.xml", "ded-text");
        try (XmlPart xml = parts.open(CONTENT)) {
            read(xml);
        }
    }

    private void read(XmlPart xml) throws IOException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        boolean isSpreadsheet = false;
        boolean more = xml.nextElement();
        while (more) {
            if (isSpreadsheet && xml.depth() == 4 && xml.name().equals("table")) {
                more = readSheet(xml, !hiddenStyles.contains(xml.attribute("style-name")));
                continue;
            }
            isSpreadsheet |= xml.name().equals("spreadsheet");
            dividesDigits |= xml.name().equals("embedded-text");
            style = xml.name().equals("style") ? xml.attribute("name") : style;
            if (xml.name().equals("table-properties")
                    && xml.attribute("display").equals("false")) {
                parts.budget.spend(100 + 2L * style.length());
                hiddenStyles.add(style);
            }
            more = xml.nextElement();
        }
        if (!isSpreadsheet) {
            throw parts.notAWorkbook();
        }
    }

    /** Reads up to the first element after the sheet, and returns whether there is one. */
    private boolean readSheet(XmlPart xml, boolean visible) throws IOException {
        String name = xml.attribute("name");
        parts.budget.spend(2L * name.length());

        int sheet = xml.depth();
        SheetRowBuilder builder = new SheetRowBuilder(book.name(), List.of());
        long line = 1;
        boolean more;
        while ((more = xml.nextElement()) && xml.depth() > sheet) {
            if (xml.name().equals("shapes")) {
                xml.skip();
            } else if (xml.name().equals("table-row")) {
                int repeats = Math.max(1, xml.attribute("number-rows-repeated", 1));
                builder.startRow(line);
                readCells(xml, builder, line);
                Row row = builder.endRow();
                for (int i = 0; row != null && i < repeats; i++) {
                    spool.add(line + i, row);
                    parts.checkUnpacked(spool.size());
                }
                line += repeats;
            }
        }
        book.add(name, visible, spool.endSheet());
        return more;
    }

    private void readCells(XmlPart xml, SheetRowBuilder builder, long line) throws IOException {
        int column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            int repeats = Math.min(TableLimits.COLUMNS + 1, Math.max(1, xml.attribute("number-columns-repeated", 1)));
            if (xml.name().equals("table-cell")) {
                int rows = xml.attribute("number-rows-spanned", 1);
                Cell cell = cell(xml);
                for (int i = 0; !cell.text.isEmpty() && i < repeats; i++) {
                    builder.put(column + i, cell.text, cell.number);
                    if (rows > 1) {
                        builder.hold(column + i, line + rows - 1);
                    }
                }
            } else {
                xml.skip();
            }
            column = Math.min(TableLimits.COLUMNS, column + repeats);
        }
    }

    private static boolean isNumber(String type) {
        return type.equals("float") || type.equals("currency") || type.equals("percentage");
    }

    private Cell cell(XmlPart xml) throws IOException {
        String type = xml.attribute("value-type");
        String value = xml.attribute(isNumber(type) ? "value" : type + "-value");
        String formula = xml.attribute("formula");
        StringBuilder paragraphs = new StringBuilder();
        boolean hasText = false;
        for (int cell = xml.depth(); xml.nextWithin(cell); ) {
            if (xml.name().equals("p")) {
                readParagraph(xml, paragraphs.append(hasText ? "\n" : ""));
                hasText = true;
            } else {
                xml.skip();
            }
        }
        String shown = Texts.clean(paragraphs.toString());
        if (!formula.isEmpty() && type.isEmpty() && !hasText) {
            // Never calculated: it must not pass for a blank.
            return Cell.typed("=" + formula.substring(formula.indexOf('=') + 1));
        }
        if (value.isEmpty() || (!formula.isEmpty() && ERROR.matcher(shown).matches())) {
            return new Cell(shown, null);
        }
        return switch (type) {
            case "float" -> {
                String number = NumberStyle.PLAIN.show(value, false);
                yield new Cell(isCode(shown, number) ? shown : number, number);
            }
            case "currency" -> Cell.typed(NumberStyle.PLAIN.show(value, false));
            case "percentage" -> Cell.typed(NumberStyle.PERCENT.show(value, false));
            case "date" -> new Cell(value.indexOf('T') > 0 ? value.substring(0, value.indexOf('T')) : value, null);
            case "boolean" -> new Cell(value.equals("true") ? "TRUE" : "FALSE", null);
            default -> new Cell(hasText ? shown : Texts.clean(value), null);
        };
    }

    /** A code shows the digits of a whole number, with no decimals after them. */
    private boolean isCode(String shown, String number) {
        return !shown.equals(number)
                && shown.length() < 40
                && !number.equals("0")
                && Texts.allDigits(number)
                && (CODE.matcher(shown).matches()
                        || (dividesDigits && DIVIDED_CODE.matcher(shown).matches()))
                && shown.replaceAll("\\D", "").endsWith(number);
    }

    private static void readParagraph(XmlPart xml, StringBuilder text) throws IOException {
        for (int paragraph = xml.depth(); xml.nextWithin(paragraph, text); ) {
            switch (xml.name()) {
                case "s" -> {
                    int room = TableLimits.CELL + 1 - text.length();
                    text.append(" ".repeat(Math.max(0, Math.min(room, xml.attribute("c", 1)))));
                }
                case "tab" -> text.append('\t');
                case "line-break" -> text.append('\n');
                case "annotation", "note" -> xml.skip();
                default -> {}
            }
        }
    }
}
