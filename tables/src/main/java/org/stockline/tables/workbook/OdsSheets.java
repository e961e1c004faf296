package org.stockline.tables.workbook;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.stockline.tables.cell.Texts;
import org.stockline.tables.source.Row;
import org.stockline.tables.source.TableLimits;

/** An OpenDocument workbook. All its sheets stand in one part, which is parsed once into a temporary file. */
record OdsSheets(String file, ZippedParts parts, RowSpool spool) {
    static final String CONTENT = "content.xml";

    /** A number that its format shows as a code: 00417, 012-345 or SKU-0042. */
    private static final Pattern CODE = Pattern.compile("0\\d[\\d-]*\\d|0\\d|\\d\\d+(-\\d+)+|\\p{L}[\\p{L}-]*-\\d\\d+");

    private static final Pattern ERROR = Pattern.compile("#\\p{L}.*|Err:\\d+");

    void addTo(WorkbookFile book) throws IOException {
        try (XmlPart xml = parts.open(CONTENT)) {
            read(xml, book);
        }
    }

    private void read(XmlPart xml, WorkbookFile book) throws IOException {
        Set<String> hiddenStyles = new HashSet<>();
        String style = "";
        boolean isSpreadsheet = false;
        boolean more = xml.nextElement();
        while (more) {
            if (isSpreadsheet && xml.depth() == 4 && xml.name().equals("table")) {
                more = readSheet(xml, book, !hiddenStyles.contains(xml.attribute("style-name")));
                continue;
            }
            isSpreadsheet |= xml.name().equals("spreadsheet");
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
    private boolean readSheet(XmlPart xml, WorkbookFile book, boolean visible) throws IOException {
        String name = xml.attribute("name");
        parts.budget.spend(2L * name.length());

        int sheet = xml.depth();
        SheetRowBuilder builder = new SheetRowBuilder(file, List.of());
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

    private static void readCells(XmlPart xml, SheetRowBuilder builder, long line) throws IOException {
        int column = 0;
        for (int row = xml.depth(); xml.nextWithin(row); ) {
            int repeats = Math.min(TableLimits.COLUMNS + 1, Math.max(1, xml.attribute("number-columns-repeated", 1)));
            if (xml.name().equals("table-cell")) {
                int rows = xml.attribute("number-rows-spanned", 1);
                String type = xml.attribute("value-type");
                String text = cell(xml, type);
                for (int i = 0; !text.isEmpty() && i < repeats; i++) {
                    builder.put(column + i, text, isNumber(type));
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

    private static String cell(XmlPart xml, String type) throws IOException {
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
            return "=" + formula.substring(formula.indexOf('=') + 1);
        }
        if (value.isEmpty() || (!formula.isEmpty() && ERROR.matcher(shown).matches())) {
            return shown;
        }
        return switch (type) {
            case "float" ->
                shown.length() < 40 && CODE.matcher(shown).matches() && !value.contains(".") && !value.startsWith("-")
                        ? shown
                        : NumberStyle.PLAIN.show(value, false);
            case "currency" -> NumberStyle.PLAIN.show(value, false);
            case "percentage" -> NumberStyle.PERCENT.show(value, false);
            case "date" -> value.indexOf('T') > 0 ? value.substring(0, value.indexOf('T')) : value;
            case "boolean" -> value.equals("true") ? "TRUE" : "FALSE";
            default -> hasText ? shown : Texts.clean(value);
        };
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
