package org.stockline.tables.workbook;

import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.stockline.api.error.InvalidInputException;
import org.stockline.tables.source.Rows;
import org.stockline.tables.workbook.SheetRowBuilder.Merge;

/** An xlsx workbook, strict or not. Its shared text and its styles are held, and its sheets stream. */
final class XlsxSheets {
    private static final String USUAL_WORKBOOK = "xl/workbook.xml";

    private record Link(String type, String part) {}

    private final WorkbookFile book;
    private final String file;
    private final ZippedParts parts;

    private final List<String> strings = new ArrayList<>();
    private final List<NumberStyle> styles = new ArrayList<>();
    private final Map<String, List<Merge>> mergesByPart = new HashMap<>();
    private boolean countsFrom1904;
    private boolean asksForRecalculation;

    XlsxSheets(WorkbookFile book, ZippedParts parts) {
        this.book = book;
        this.file = book.name();
        this.parts = parts;
    }

    void addSheets() throws IOException {
        String workbook = partOf(links(""), "/officeDocument", USUAL_WORKBOOK);
        if (workbook.endsWith(".bin")) {
            throw new InvalidInputException(file, "is a binary .xlsb workbook. Save it as .xlsx or CSV.");
        }
        if (!parts.has(workbook)) {
            throw parts.notAWorkbook();
        }
        Map<String, Link> links = links(workbook);
        readWorkbook(workbook, links);
        String shared = partOf(links, "/sharedStrings", "xl/sharedStrings.xml");
        if (parts.has(shared)) {
            readStrings(shared);
        }
        String formats = partOf(links, "/styles", "xl/styles.xml");
        if (parts.has(formats)) {
            readStyles(formats);
        }
    }

    private static String partOf(Map<String, Link> links, String type, String usual) {
        return links.values().stream()
                .filter(link -> link.type.endsWith(type))
                .map(Link::part)
                .findFirst()
                .orElse(usual);
    }

    /** Returns the parts that one refers to, by their ids. */
    private Map<String, Link> links(String from) throws IOException {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        String list = folder + "_rels/" + from.substring(folder.length()) + ".rels";
        Map<String, Link> links = new LinkedHashMap<>();
        if (!parts.has(list)) {
            return links;
        }
        try (XmlPart xml = parts.open(list)) {
            while (xml.nextElement()) {
                String target = xml.attribute("Target");
                if (!target.isEmpty() && !xml.attribute("TargetMode").equals("External")) {
                    Link link = new Link(xml.attribute("Type"), resolve(folder, target));
                    String id = xml.attribute("Id");
                    parts.budget.spend(200 + 2L * (link.type.length() + link.part.length() + id.length()));
                    links.put(id, link);
                }
            }
        }
        return links;
    }

    private String resolve(String folder, String target) {
        String part = target.startsWith("/") ? target.substring(1) : folder + target;
        try {
            return parts.has(part)
                    ? part
                    : URI.create("/" + part).normalize().getPath().substring(1);
        } catch (IllegalArgumentException noAddress) {
            return part;
        }
    }

    private void readWorkbook(String part, Map<String, Link> links) throws IOException {
        try (XmlPart xml = parts.open(part)) {
            if (!xml.nextElement() || !xml.name().equals("workbook")) {
                throw parts.notAWorkbook();
            }
            while (xml.nextElement()) {
                if (xml.name().equals("workbookPr")) {
                    countsFrom1904 |= List.of("1", "true").contains(xml.attribute("date1904"));
                }
                if (xml.name().equals("calcPr")) {
                    asksForRecalculation = List.of("1", "true").contains(xml.attribute("fullCalcOnLoad"));
                }
                Link link = xml.name().equals("sheet") ? links.get(xml.attribute("id")) : null;
                if (link != null) {
                    parts.budget.spend(2L * xml.attribute("name").length());
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    book.add(XlsxRows.unescape(xml.attribute("name")), visible, () -> rows(link.part));
                }
            }
        }
    }

    private void readStrings(String part) throws IOException {
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextElement()) {
                if (xml.name().equals("si")) {
                    String text = XlsxRows.richText(xml);
                    parts.budget.spend(56 + 2L * text.length());
                    strings.add(text);
                }
            }
        }
    }

    private void readStyles(String part) throws IOException {
        Map<Integer, NumberStyle> byId = new HashMap<>();
        String section = "";
        try (XmlPart xml = parts.open(part)) {
            while (xml.nextElement()) {
                section = xml.depth() == 2 ? xml.name() : section;
                if (section.equals("numFmts") && xml.name().equals("numFmt")) {
                    parts.budget.spend(1000);
                    int id = xml.attribute("numFmtId", 0);
                    byId.put(id, NumberStyle.of(id, xml.attribute("formatCode")));
                } else if (section.equals("cellXfs") && xml.name().equals("xf")) {
                    parts.budget.spend(100);
                    styles.add(byId.computeIfAbsent(xml.attribute("numFmtId", 0), id -> NumberStyle.of(id, "")));
                }
            }
        }
    }

    private Rows rows(String part) throws IOException {
        SheetRowBuilder builder = new SheetRowBuilder(file, merges(part));
        return new XlsxRows(parts.open(part), builder, this);
    }

    String sharedText(int index) {
        return strings.get(index);
    }

    NumberStyle style(int index) {
        return index >= 0 && index < styles.size() ? styles.get(index) : NumberStyle.PLAIN;
    }

    boolean countsFrom1904() {
        return countsFrom1904;
    }

    /** Returns whether a formula's stored result may be used. */
    boolean trusts(String result) {
        return !asksForRecalculation || book.trustsBeforeRecalculation(result);
    }

    /** A sheet lists its merged cells after its rows, so they need a pass of their own. */
    private synchronized List<Merge> merges(String part) throws IOException {
        List<Merge> merges = mergesByPart.get(part);
        if (merges != null) {
            return merges;
        }
        merges = new ArrayList<>();
        if (parts.mayHold(part, "mergeCel")) {
            try (XmlPart xml = parts.open(part)) {
                while (xml.nextElement()) {
                    String[] ends = xml.name().equals("mergeCell")
                            ? xml.attribute("ref").split(":", 2)
                            : new String[0];
                    if (ends.length == 2 && XlsxRows.row(ends[0]) < XlsxRows.row(ends[1])) {
                        parts.budget.spend(48);
                        merges.add(new Merge(XlsxRows.row(ends[0]), XlsxRows.row(ends[1]), XlsxRows.column(ends[0])));
                    }
                }
            }
        }
        merges.sort(Comparator.comparingLong(Merge::top));
        mergesByPart.put(part, merges);
        return merges;
    }
}
